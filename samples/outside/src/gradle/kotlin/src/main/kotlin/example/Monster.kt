package example

import dev.riffle.api.Randomized
import dev.riffle.api.Weight

/** Has names that Java cannot write. kapt drops them, so only KSP is tested with them. */
@Randomized(slotMap = true)
data class Monster<`native`>(
    val `hit points`: Int,
    val default: `native`,
    val default_: Int,
    val odds: Int,
    @JvmField @Weight val `odds-1`: Int,
)
