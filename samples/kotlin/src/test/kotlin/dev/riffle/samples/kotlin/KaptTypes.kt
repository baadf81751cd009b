package dev.riffle.samples.kotlin

import dev.riffle.api.Randomized
import dev.riffle.api.Weight

@Randomized(set = true, slotMap = true)
data class Flags(val isReady: Boolean, val default: Int, val note: String?, val `odd name`: Long = 7)

@Randomized
data class Mutable(var score: Int)

@Randomized
data class WithBody(val id: Int) {
    var visits = 0
}

@Randomized
data class WithHiddenBody(val id: Int) {
    private var default = 0

    fun visit() = ++default
}

@Randomized
data class WithLazy(val id: Int) {
    val token by lazy { Any() }
}

@Randomized
data class WithDelegate(val id: Int) : Appendable by StringBuilder()

@Randomized
data class WithSecret(private val id: Int)

@Randomized
data class WithChecked
@Throws(java.io.IOException::class)
constructor(val id: Int)

class Unfit : IllegalArgumentException()

@Randomized
data class WithUnchecked
@Throws(Unfit::class, IllegalStateException::class, AssertionError::class)
constructor(
    val id: Int,
) {
    @Weight
    @Throws(Unfit::class)
    fun odds() = id / 2.0
}

open class Counter {
    var count = 0
}

@Randomized
data class WithParent(val id: Int) : Counter()

@Randomized
@JvmInline
value class Meters(val value: Double)

@Randomized
data class WithValueClass(val length: Meters)

@Randomized(set = true)
data class Caseless(val text: String) {
    override fun equals(other: Any?) = other is Caseless && other.text.equals(text, ignoreCase = true)

    override fun hashCode() = text.lowercase().hashCode()
}

@Randomized
data class Ranked<T : Comparable<T>>(val items: List<T>, @Weight val odds: Int) : Comparable<Ranked<T>> {
    init {
        require(odds >= 0)
    }

    constructor(item: T) : this(listOf(item), 1)

    val best: T get() = items.max()

    override fun compareTo(other: Ranked<T>) = odds.compareTo(other.odds)

    companion object {
        const val LIMIT = 3
    }
}

@Randomized
class Plain(@Weight val mass: Double)

sealed class Shape

@Randomized
data class Circle(val radius: Double) : Shape()

typealias Tags<T> = Map<String, T>

interface Named {
    fun name() = "none"
}

@Randomized
data class WithDefaultsDelegated(val id: Int) : Named by (object : Named {})

@Randomized(set = true)
data class Assorted<T, U : Any>(
    val boxed: Int?,
    val bytes: ByteArray,
    val names: Array<String>,
    val numbers: List<Number>,
    val words: List<String>,
    val nested: MutableList<List<Shape>>,
    val anything: Set<*>,
    val tags: Tags<Long>,
    val order: Comparable<String>,
    val step: (Int) -> String,
    val entry: Map.Entry<String, Circle>,
    val maybe: T,
    val surely: U,
) : Named

@Randomized(name = "HeldCircle", type = Circle::class, layout = Randomized.Layout.REFERENCES)
@Randomized(name = "Delay", type = java.time.Duration::class)
interface Others

@Randomized
data class Hand(val cards: CircleRandomList)

class Game<P> {
    @Randomized
    inner class Move(val player: P)

    @Randomized
    enum class Phase(@get:Weight val length: Int) { OPENING(2), END(1) }
}

@Randomized
internal data class Computed(val count: Int) {
    @get:Weight
    val odds: Double get() = count / 2.0
}

@Randomized(slotMap = true)
data class Relic(val name: String, @Weight val odds: Double) {
    companion object
}

/** Two of its properties are named as members of a row's own class are. */
@Randomized(slotMap = true)
data class Lamp(val slot: Int, val columns: Int, val fuel: Int) {
    init {
        require(fuel <= 100) { "$fuel is too much" }
    }

    @get:Weight
    val light: Int get() = fuel * columns
}

@Randomized(slotMap = true)
data class Sheep(val x: Double, val y: Double, val energy: Int)
