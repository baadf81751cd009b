# JSpecify is optional.
-dontwarn dev.riffle.api.**
