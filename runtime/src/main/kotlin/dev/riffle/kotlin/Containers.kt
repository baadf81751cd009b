// This file has the factories and operators of the lists, sets, slot maps and bags of objects.
package dev.riffle.kotlin

import dev.riffle.api.RandomCollection
import dev.riffle.api.SlotMap
import dev.riffle.api.WeightedCollection
import dev.riffle.container.RandomList
import dev.riffle.container.RandomSet
import dev.riffle.container.RandomSlotMap
import dev.riffle.container.Shuffled
import dev.riffle.container.WeightedBag
import dev.riffle.random.Randomness
import kotlin.random.Random
import kotlin.random.asJavaRandom

/** Returns a random list of the values. */
public fun <E : Any> randomListOf(vararg values: E, randomness: Randomness = Randomness.unseeded()): RandomList<E> =
    values.toRandomList(randomness)

/** Returns a random set of the values. */
public fun <E : Any> randomSetOf(vararg values: E, randomness: Randomness = Randomness.unseeded()): RandomSet<E> =
    values.toRandomSet(randomness)

/** Returns a slot map of the values. */
public fun <E : Any> randomSlotMapOf(
    vararg values: E,
    randomness: Randomness = Randomness.unseeded(),
): RandomSlotMap<E> = RandomSlotMap<E>(randomness).apply { addAll(values.asList()) }

/** Returns a bag of the values, each paired with its weight. */
public fun <E : Any> weightedBagOf(
    vararg pairs: Pair<E, Number>,
    randomness: Randomness = Randomness.unseeded(),
): WeightedBag<E> = WeightedBag<E>(randomness).apply { for ((value, weight) in pairs) add(value, weight.toDouble()) }

/** Returns a random list of the elements. */
public fun <E : Any> Iterable<E>.toRandomList(randomness: Randomness = Randomness.unseeded()): RandomList<E> =
    RandomList<E>(randomness).also { it.addAll(toList()) }

/** Returns a random list of the elements. */
public fun <E : Any> Array<out E>.toRandomList(randomness: Randomness = Randomness.unseeded()): RandomList<E> =
    asList().toRandomList(randomness)

/** Returns a random list of the elements. */
public fun <E : Any> Sequence<E>.toRandomList(randomness: Randomness = Randomness.unseeded()): RandomList<E> =
    asIterable().toRandomList(randomness)

/** Returns a random set of the elements. */
public fun <E : Any> Iterable<E>.toRandomSet(randomness: Randomness = Randomness.unseeded()): RandomSet<E> =
    RandomSet<E>(randomness).also { it.addAll(toList()) }

/** Returns a random set of the elements. */
public fun <E : Any> Array<out E>.toRandomSet(randomness: Randomness = Randomness.unseeded()): RandomSet<E> =
    asList().toRandomSet(randomness)

/** Returns a random set of the elements. */
public fun <E : Any> Sequence<E>.toRandomSet(randomness: Randomness = Randomness.unseeded()): RandomSet<E> =
    asIterable().toRandomSet(randomness)

/** Returns a bag of the elements, each with the weight that a function gives it. */
public inline fun <E : Any> Iterable<E>.toWeightedBag(
    randomness: Randomness = Randomness.unseeded(),
    weight: (E) -> Number,
): WeightedBag<E> = WeightedBag<E>(randomness).also { for (value in this) it.add(value, weight(value)) }

/** Returns a read-only, live view that hides this collection's order. */
public fun <E> Collection<E>.shuffledView(randomness: Randomness = Randomness.unseeded()): Collection<E> =
    Shuffled.view(this, randomness)

/** Returns a read-only, live view that hides this set's order. */
public fun <E> Set<E>.shuffledView(randomness: Randomness = Randomness.unseeded()): Set<E> =
    Shuffled.view(this, randomness)

/** Returns a read-only, live view that hides this map's order. */
public fun <K, V> Map<K, V>.shuffledView(randomness: Randomness = Randomness.unseeded()): Map<K, V> =
    Shuffled.view(this, randomness)

private val RandomCollection<*>.canPick: Boolean
    get() = if (this is WeightedCollection<*>) totalWeight() > 0 else !isEmpty()

/** Does the same as the member of this name. It exists for programs that import it. */
@Suppress("EXTENSION_SHADOWED_BY_MEMBER")
public fun <E : Any> RandomCollection<E>.random(): E = pick()

/** Picks an element with the caller's generator. */
public fun <E : Any> RandomCollection<E>.random(random: Random): E = pick(random.asJavaRandom())

/** Picks an element, or returns null if there is nothing to pick. */
public fun <E : Any> RandomCollection<E>.randomOrNull(): E? = if (canPick) pick() else null

/** Picks an element with the caller's generator, or returns null if there is nothing to pick. */
public fun <E : Any> RandomCollection<E>.randomOrNull(random: Random): E? = if (canPick) random(random) else null

/** Draws an element, or returns null if there is nothing to draw. */
public fun <E : Any> RandomCollection<E>.drawOrNull(): E? = if (canPick) draw() else null

/** Returns a sequence that picks for as long as there is something to pick. */
public fun <E : Any> RandomCollection<E>.picks(): Sequence<E> = generateSequence { randomOrNull() }

/** Returns a sequence that draws each element as it is asked for, until none can be drawn. */
public fun <E : Any> RandomCollection<E>.draws(): Sequence<E> = generateSequence { drawOrNull() }

/**
 * An element of a slot map, with its handle.
 *
 * @property handle what finds the element in its map
 * @property value the element
 */
public data class HandleEntry<out E : Any>(public val handle: Long, public val value: E)

/** Returns the handle of each element with what [get] finds for it, in a new traversal each time. */
internal fun <E : Any> entriesOf(
    handles: () -> java.util.stream.LongStream,
    get: (Long) -> E,
): Sequence<HandleEntry<E>> = Sequence { handles().iterator() }.map { HandleEntry(it, get(it)) }

/** The elements with their handles, as in `for ((handle, value) in map.entries)`. */
public val <E : Any> SlotMap<E>.entries: Sequence<HandleEntry<E>>
    get() = entriesOf({ handles() }, { get(it) })

/** Returns the element that has a handle, or null if the handle is dead. */
public fun <E : Any> SlotMap<E>.getOrNull(handle: Long): E? = if (containsHandle(handle)) get(handle) else null

/** Returns a random list of the values, with a [seed]. */
public fun <E : Any> randomListOf(vararg values: E, seed: Long, onIteration: Boolean = false): RandomList<E> =
    randomListOf(*values, randomness = randomness(seed, onIteration))

/** Returns a random set of the values, with a [seed]. */
public fun <E : Any> randomSetOf(vararg values: E, seed: Long, onIteration: Boolean = false): RandomSet<E> =
    randomSetOf(*values, randomness = randomness(seed, onIteration))

/** Returns a slot map of the values, with a [seed]. */
public fun <E : Any> randomSlotMapOf(vararg values: E, seed: Long, onIteration: Boolean = false): RandomSlotMap<E> =
    randomSlotMapOf(*values, randomness = randomness(seed, onIteration))

/** Returns a bag of the pairs, with a [seed]. */
public fun <E : Any> weightedBagOf(
    vararg pairs: Pair<E, Number>,
    seed: Long,
    onIteration: Boolean = false,
): WeightedBag<E> = weightedBagOf(*pairs, randomness = randomness(seed, onIteration))

/** Adds a value with a weight of any number type, and returns its handle. */
public fun <E : Any> WeightedCollection<E>.add(value: E, weight: Number): Long = add(value, weight.toDouble())

/** Adds a value that is paired with its weight. */
public operator fun <E : Any> WeightedCollection<E>.plusAssign(pair: Pair<E, Number>) {
    add(pair.first, pair.second)
}

/** Changes a weight to one of any number type. */
public fun <E : Any> WeightedCollection<E>.setWeight(handle: Long, weight: Number): Unit =
    setWeight(handle, weight.toDouble())

/** Picks an element with a Kotlin generator. */
public fun <E : Any> RandomCollection<E>.pick(random: Random): E = random(random)

/** Picks among those that pass a [test], or returns null if none can come out. */
public fun <E : Any> RandomCollection<E>.pickOrNull(test: (E) -> Boolean): E? = pickWhere(test).orElse(null)

/** Draws among those that pass a [test], or returns null if none can come out. */
public fun <E : Any> RandomCollection<E>.drawOrNull(test: (E) -> Boolean): E? = drawWhere(test).orElse(null)
