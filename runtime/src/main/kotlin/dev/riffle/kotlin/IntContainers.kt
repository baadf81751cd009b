// Template IntContainers.kt: the build generates the Long and Double files from it.
// This file has the factories and operators of the Int lists, sets, slot maps and bags.
package dev.riffle.kotlin

import dev.riffle.api.RandomCollection
import dev.riffle.api.SlotMap
import dev.riffle.api.WeightedCollection
import dev.riffle.container.IntRandomList
import dev.riffle.container.IntRandomSet
import dev.riffle.container.IntRandomSlotMap
import dev.riffle.container.IntWeightedBag
import dev.riffle.random.Randomness
import java.util.OptionalInt
import java.util.PrimitiveIterator
import kotlin.contracts.InvocationKind.EXACTLY_ONCE
import kotlin.contracts.contract
import kotlin.random.Random
import kotlin.random.asJavaRandom

/** Returns a random list of the values. */
public fun intRandomListOf(vararg values: Int, randomness: Randomness = Randomness.unseeded()): IntRandomList =
    values.toRandomList(randomness)

/** Returns a random set of the values. */
public fun intRandomSetOf(vararg values: Int, randomness: Randomness = Randomness.unseeded()): IntRandomSet =
    values.toRandomSet(randomness)

/** Returns a slot map of the values. */
public fun intRandomSlotMapOf(vararg values: Int, randomness: Randomness = Randomness.unseeded()): IntRandomSlotMap =
    IntRandomSlotMap(randomness).also { it += values }

/** Returns a bag of the values, each paired with its weight. */
public fun intWeightedBagOf(
    vararg pairs: Pair<Int, Number>,
    randomness: Randomness = Randomness.unseeded(),
): IntWeightedBag = IntWeightedBag(randomness).apply { for ((value, weight) in pairs) add(value, weight.toDouble()) }

/** Returns an unboxed random list of the elements. */
public fun IntArray.toRandomList(randomness: Randomness = Randomness.unseeded()): IntRandomList =
    IntRandomList(randomness).also { it += this }

/** Returns an unboxed random set of the elements. */
public fun IntArray.toRandomSet(randomness: Randomness = Randomness.unseeded()): IntRandomSet =
    IntRandomSet(randomness).also { it += this }

/** Returns an unboxed random list of the elements. */
public fun Iterable<Int>.toIntRandomList(randomness: Randomness = Randomness.unseeded()): IntRandomList =
    toList().toIntArray().toRandomList(randomness)

/** Returns an unboxed random set of the elements. */
public fun Iterable<Int>.toIntRandomSet(randomness: Randomness = Randomness.unseeded()): IntRandomSet =
    toList().toIntArray().toRandomSet(randomness)

/** Builds a random list. */
public inline fun buildIntRandomList(
    seed: Long? = null,
    onIteration: Boolean = false,
    block: (@RiffleDsl IntRandomList).() -> Unit,
): IntRandomList {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return IntRandomList(randomness(seed, onIteration)).apply(block)
}

/** Builds a random set. */
public inline fun buildIntRandomSet(
    seed: Long? = null,
    onIteration: Boolean = false,
    block: (@RiffleDsl IntRandomSet).() -> Unit,
): IntRandomSet {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return IntRandomSet(randomness(seed, onIteration)).apply(block)
}

/** Builds a slot map. */
public inline fun buildIntRandomSlotMap(
    seed: Long? = null,
    onIteration: Boolean = false,
    block: (@RiffleDsl IntRandomSlotMap).() -> Unit,
): IntRandomSlotMap {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return IntRandomSlotMap(randomness(seed, onIteration)).apply(block)
}

/** Builds a weighted bag. */
public inline fun buildIntWeightedBag(
    seed: Long? = null,
    onIteration: Boolean = false,
    block: (@RiffleDsl IntWeightedBag).() -> Unit,
): IntWeightedBag {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return IntWeightedBag(randomness(seed, onIteration)).apply(block)
}

/** The number of elements. */
public val RandomCollection.OfInt.size: kotlin.Int
    get() = size()

/** Returns whether there are any elements. */
public fun RandomCollection.OfInt.isNotEmpty(): Boolean = !isEmpty

/** Adds a value. */
public operator fun RandomCollection.OfInt.plusAssign(value: Int) {
    add(value)
}

/** Adds the values. */
public operator fun RandomCollection.OfInt.plusAssign(values: IntArray) {
    addAll(values, 0, values.size)
}

/** Adds the values. */
public operator fun RandomCollection.OfInt.plusAssign(values: Iterable<Int>) {
    addAll(values)
}

/** Removes one element that equals the value, if there is one. */
public operator fun RandomCollection.OfInt.minusAssign(value: Int) {
    remove(value)
}

/** Removes every element that is among the values. */
public operator fun RandomCollection.OfInt.minusAssign(values: Iterable<Int>) {
    boxed().removeAll(values.toSet())
}

/** Does the same as the member of this name. It exists for programs that import it. */
@Suppress("EXTENSION_SHADOWED_BY_MEMBER")
public fun RandomCollection.OfInt.random(): Int = pick()

/** Picks an element with the caller's generator. */
public fun RandomCollection.OfInt.random(random: Random): Int = pick(random.asJavaRandom())

/** Picks an element, or returns null if there is nothing to pick. */
public fun RandomCollection.OfInt.randomOrNull(): Int? = if (canPick) pick() else null

/** Draws an element, or returns null if there is nothing to draw. */
public fun RandomCollection.OfInt.drawOrNull(): Int? = if (canPick) draw() else null

private val RandomCollection.OfInt.canPick: Boolean
    get() = if (this is WeightedCollection.OfInt) totalWeight() > 0 else !isEmpty

/** Returns a sequence that picks for as long as there is something to pick. */
public fun RandomCollection.OfInt.picks(): Sequence<Int> = generateSequence { randomOrNull() }

/** Returns a sequence that draws each element as it is asked for, until none can be drawn. */
public fun RandomCollection.OfInt.draws(): Sequence<Int> = generateSequence { drawOrNull() }

/** Starts a traversal that does not box, as in `for (x in values.unboxed())`. */
public fun RandomCollection.OfInt.unboxed(): IntTraversal = IntTraversal(iterator())

/** One traversal for a `for` loop. It is no `Iterator`, through which Kotlin would box each value. */
public class IntTraversal internal constructor(private val values: PrimitiveIterator.OfInt) {
    /** Returns this traversal. */
    public operator fun iterator(): IntTraversal = this

    /** Returns whether there is another element. */
    public operator fun hasNext(): Boolean = values.hasNext()

    /** Returns the next element. */
    public operator fun next(): Int = values.nextInt()
}

/** The elements with their handles, as in `for ((handle, value) in map.entries)`. */
public val SlotMap.OfInt.entries: Sequence<HandleEntry<Int>>
    get() = entriesOf({ handles() }, { get(it) })

/** Returns the element that has a handle, or null if the handle is dead. */
public fun SlotMap.OfInt.getOrNull(handle: Long): Int? = if (containsHandle(handle)) get(handle) else null

/** Returns a random list of the values, with a [seed]. */
public fun intRandomListOf(vararg values: Int, seed: Long, onIteration: Boolean = false): IntRandomList =
    intRandomListOf(*values, randomness = randomness(seed, onIteration))

/** Returns a random set of the values, with a [seed]. */
public fun intRandomSetOf(vararg values: Int, seed: Long, onIteration: Boolean = false): IntRandomSet =
    intRandomSetOf(*values, randomness = randomness(seed, onIteration))

/** Returns a slot map of the values, with a [seed]. */
public fun intRandomSlotMapOf(vararg values: Int, seed: Long, onIteration: Boolean = false): IntRandomSlotMap =
    intRandomSlotMapOf(*values, randomness = randomness(seed, onIteration))

/** Returns a bag of the pairs, with a [seed]. */
public fun intWeightedBagOf(vararg pairs: Pair<Int, Number>, seed: Long, onIteration: Boolean = false): IntWeightedBag =
    intWeightedBagOf(*pairs, randomness = randomness(seed, onIteration))

/** Adds a value with a weight of any number type, and returns its handle. */
public fun WeightedCollection.OfInt.add(value: Int, weight: Number): Long = add(value, weight.toDouble())

/** Adds a value that is paired with its weight. */
public operator fun WeightedCollection.OfInt.plusAssign(pair: Pair<Int, Number>) {
    add(pair.first, pair.second)
}

/** Changes a weight to one of any number type. */
public fun WeightedCollection.OfInt.setWeight(handle: Long, weight: Number): Unit = setWeight(handle, weight.toDouble())

/** Picks an element with a Kotlin generator. */
public fun RandomCollection.OfInt.pick(random: Random): Int = random(random)

/** Returns the elements in a new array. */
public fun RandomCollection.OfInt.toIntArray(): IntArray = toArray()

/** Adds the values, and returns whether the collection changed. */
public fun RandomCollection.OfInt.addAll(values: Iterable<Int>): Boolean = when (values) {
    is RandomCollection.OfInt -> addAll(values)
    else -> boxed().addAll(values as? Collection<Int> ?: values.toList())
}

/** Picks among those that pass a [test], or returns null if none can come out. */
public fun RandomCollection.OfInt.pickOrNull(test: (Int) -> Boolean): Int? = pickWhere(test).orNull()

/** Draws among those that pass a [test], or returns null if none can come out. */
public fun RandomCollection.OfInt.drawOrNull(test: (Int) -> Boolean): Int? = drawWhere(test).orNull()

/** Picks an element with a Kotlin generator, or returns null if there is nothing to pick. */
public fun RandomCollection.OfInt.randomOrNull(random: Random): Int? = if (canPick) random(random) else null

/** Removes every element that is among the values. */
public operator fun RandomCollection.OfInt.minusAssign(values: IntArray) {
    minusAssign(values.asIterable())
}

internal fun OptionalInt.orNull(): Int? = if (isPresent) asInt else null
