# JSpecify is optional.
-dontwarn dev.riffle.api.**

# A container is a Collection or a Map through these interfaces. A serializer such as Jackson needs
# them, with their type parameters, even if the program itself never calls their methods.
-keep,allowobfuscation interface dev.riffle.api.* extends java.lang.Iterable
-keep,allowobfuscation interface dev.riffle.api.* extends java.util.Map
