package example

import dev.riffle.api.Randomized
import dev.riffle.api.Weight

class Outer {
    @Randomized
    private data class Hidden(val id: Int)
}

@Randomized(name = "a-b")
data class BadName(val id: Int)

@Randomized(layout = Randomized.Layout.COLUMNS)
data class Changing(var id: Int)

@Randomized(type = Int::class)
interface OfPrimitive

@Randomized
annotation class Marker

@Randomized(name = "Twin")
class First

@Randomized(name = "Twin")
class Second

@Randomized
class Text(@Weight val label: String)

@Randomized
class Twice(@Weight val a: Int, @Weight val b: Int)

@Randomized
class Internal(@Weight internal val inner: Double)

@JvmInline
value class Odds(val value: Double)

@Randomized
class Wrapped(@Weight val odds: Odds)

@Randomized
class Computed {
    @Weight
    val computed: Double get() = 1.0
}

@Randomized
class AsProperty(@property:Weight val mass: Double)

@Randomized
class Suspending {
    @Weight
    suspend fun chance(): Double = 1.0
}

@Randomized
class Reading {
    @Weight
    @Throws(java.io.IOException::class)
    fun stored(): Double = 1.0
}

@Randomized
class Fetching {
    @get:Weight
    @get:Throws(Exception::class)
    val fetched: Double get() = 1.0
}

@Randomized(slotMap = true)
data class Cased(val r: Int, @get:JvmName("getUpper") val R: Int)

@Randomized(slotMap = true)
data class Held(var id: Int)
