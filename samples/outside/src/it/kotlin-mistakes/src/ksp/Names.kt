package example

import dev.riffle.api.Randomized
import dev.riffle.api.Weight

// kapt hides these names from processors, so only KSP reads this folder.

@Randomized
@Suppress("ktlint:standard:class-naming")
data class default(val id: Int)

@Randomized
class Subtracted(val odds: Int, @JvmField @Weight val `odds-1`: Int)
