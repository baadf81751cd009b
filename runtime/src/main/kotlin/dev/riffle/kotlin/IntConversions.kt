// Template IntConversions.kt: the build generates the Long and Double files from it.
// This file has the conversions from Kotlin's collections to Int containers.
package dev.riffle.kotlin

import dev.riffle.container.IntRandomList
import dev.riffle.container.IntRandomMap
import dev.riffle.container.IntRandomSet
import dev.riffle.container.IntRandomSlotMap
import dev.riffle.container.IntWeightedBag
import dev.riffle.container.IntWeightedMap
import dev.riffle.random.Randomness

/** Returns an unboxed random list, with a [seed]. */
public fun IntArray.toRandomList(seed: Long, onIteration: Boolean = false): IntRandomList =
    toRandomList(randomness(seed, onIteration))

/** Returns an unboxed random set, with a [seed]. */
public fun IntArray.toRandomSet(seed: Long, onIteration: Boolean = false): IntRandomSet =
    toRandomSet(randomness(seed, onIteration))

/** Returns an unboxed slot map. */
public fun IntArray.toRandomSlotMap(randomness: Randomness = Randomness.unseeded()): IntRandomSlotMap =
    IntRandomSlotMap(this, randomness)

/** Returns an unboxed slot map, with a [seed]. */
public fun IntArray.toRandomSlotMap(seed: Long, onIteration: Boolean = false): IntRandomSlotMap =
    toRandomSlotMap(randomness(seed, onIteration))

/** Returns an unboxed bag of the elements by their weights. */
public inline fun IntArray.toWeightedBag(
    randomness: Randomness = Randomness.unseeded(),
    weight: (Int) -> Number,
): IntWeightedBag = asIterable().toIntWeightedBag(randomness, weight)

/** Returns an unboxed bag of the elements by their weights, with a [seed]. */
public inline fun IntArray.toWeightedBag(
    seed: Long,
    onIteration: Boolean = false,
    weight: (Int) -> Number,
): IntWeightedBag = toWeightedBag(randomness(seed, onIteration), weight)

/** Returns an unboxed weighted map of the elements by their weights. */
public inline fun IntArray.toWeightedMap(
    randomness: Randomness = Randomness.unseeded(),
    weight: (Int) -> Number,
): IntWeightedMap = associateWith(weight).toIntWeightedMap(randomness)

/** Returns an unboxed weighted map of the elements by their weights, with a [seed]. */
public inline fun IntArray.toWeightedMap(
    seed: Long,
    onIteration: Boolean = false,
    weight: (Int) -> Number,
): IntWeightedMap = toWeightedMap(randomness(seed, onIteration), weight)

/** Returns an unboxed random list, with a [seed]. */
public fun Iterable<Int>.toIntRandomList(seed: Long, onIteration: Boolean = false): IntRandomList =
    toIntRandomList(randomness(seed, onIteration))

/** Returns an unboxed random set, with a [seed]. */
public fun Iterable<Int>.toIntRandomSet(seed: Long, onIteration: Boolean = false): IntRandomSet =
    toIntRandomSet(randomness(seed, onIteration))

/** Returns an unboxed slot map. */
public fun Iterable<Int>.toIntRandomSlotMap(randomness: Randomness = Randomness.unseeded()): IntRandomSlotMap =
    IntRandomSlotMap(toList().toIntArray(), randomness)

/** Returns an unboxed slot map, with a [seed]. */
public fun Iterable<Int>.toIntRandomSlotMap(seed: Long, onIteration: Boolean = false): IntRandomSlotMap =
    toIntRandomSlotMap(randomness(seed, onIteration))

/** Returns an unboxed bag of the elements by their weights. */
public inline fun Iterable<Int>.toIntWeightedBag(
    randomness: Randomness = Randomness.unseeded(),
    weight: (Int) -> Number,
): IntWeightedBag = IntWeightedBag(randomness).also { for (value in this) it.add(value, weight(value)) }

/** Returns an unboxed bag of the elements by their weights, with a [seed]. */
public inline fun Iterable<Int>.toIntWeightedBag(
    seed: Long,
    onIteration: Boolean = false,
    weight: (Int) -> Number,
): IntWeightedBag = toIntWeightedBag(randomness(seed, onIteration), weight)

/** Returns an unboxed weighted map of the elements by their weights. */
public inline fun Iterable<Int>.toIntWeightedMap(
    randomness: Randomness = Randomness.unseeded(),
    weight: (Int) -> Number,
): IntWeightedMap = associateWith(weight).toIntWeightedMap(randomness)

/** Returns an unboxed weighted map of the elements by their weights, with a [seed]. */
public inline fun Iterable<Int>.toIntWeightedMap(
    seed: Long,
    onIteration: Boolean = false,
    weight: (Int) -> Number,
): IntWeightedMap = toIntWeightedMap(randomness(seed, onIteration), weight)

/** Returns a random map with unboxed keys, with a [seed]. */
public fun <V : Any> Map<Int, V>.toIntRandomMap(seed: Long, onIteration: Boolean = false): IntRandomMap<V> =
    toIntRandomMap(randomness(seed, onIteration))

/** Returns a weighted map with unboxed keys, with a [seed]. */
public fun Map<Int, Number>.toIntWeightedMap(seed: Long, onIteration: Boolean = false): IntWeightedMap =
    toIntWeightedMap(randomness(seed, onIteration))

/** Returns an unboxed bag in which each key has its value as its weight. */
public fun Map<Int, Number>.toIntWeightedBag(randomness: Randomness = Randomness.unseeded()): IntWeightedBag =
    IntWeightedBag(randomness).also { for ((value, weight) in this) it.add(value, weight) }

/** Returns an unboxed bag in which each key has its value as its weight, with a [seed]. */
public fun Map<Int, Number>.toIntWeightedBag(seed: Long, onIteration: Boolean = false): IntWeightedBag =
    toIntWeightedBag(randomness(seed, onIteration))
