// This file has the conversions from Kotlin's collections to containers, most of them with a seed.
package dev.riffle.kotlin

import dev.riffle.container.RandomList
import dev.riffle.container.RandomMap
import dev.riffle.container.RandomSet
import dev.riffle.container.RandomSlotMap
import dev.riffle.container.WeightedBag
import dev.riffle.container.WeightedMap
import dev.riffle.random.Randomness

/** Returns a random list of the elements, with a [seed]. */
public fun <E : Any> Iterable<E>.toRandomList(seed: Long, onIteration: Boolean = false): RandomList<E> =
    toRandomList(randomness(seed, onIteration))

/** Returns a random set of the elements, with a [seed]. */
public fun <E : Any> Iterable<E>.toRandomSet(seed: Long, onIteration: Boolean = false): RandomSet<E> =
    toRandomSet(randomness(seed, onIteration))

/** Returns a slot map of the elements. */
public fun <E : Any> Iterable<E>.toRandomSlotMap(randomness: Randomness = Randomness.unseeded()): RandomSlotMap<E> =
    RandomSlotMap(toList(), randomness)

/** Returns a slot map of the elements, with a [seed]. */
public fun <E : Any> Iterable<E>.toRandomSlotMap(seed: Long, onIteration: Boolean = false): RandomSlotMap<E> =
    toRandomSlotMap(randomness(seed, onIteration))

/** Returns a bag of the elements by their weights, with a [seed]. */
public inline fun <E : Any> Iterable<E>.toWeightedBag(
    seed: Long,
    onIteration: Boolean = false,
    weight: (E) -> Number,
): WeightedBag<E> = toWeightedBag(randomness(seed, onIteration), weight)

/** Returns a weighted map of the elements by their weights. */
public inline fun <E : Any> Iterable<E>.toWeightedMap(
    randomness: Randomness = Randomness.unseeded(),
    weight: (E) -> Number,
): WeightedMap<E> = associateWith(weight).toWeightedMap(randomness)

/** Returns a weighted map of the elements by their weights, with a [seed]. */
public inline fun <E : Any> Iterable<E>.toWeightedMap(
    seed: Long,
    onIteration: Boolean = false,
    weight: (E) -> Number,
): WeightedMap<E> = toWeightedMap(randomness(seed, onIteration), weight)

/** Returns a random list of the elements, with a [seed]. */
public fun <E : Any> Array<out E>.toRandomList(seed: Long, onIteration: Boolean = false): RandomList<E> =
    toRandomList(randomness(seed, onIteration))

/** Returns a random set of the elements, with a [seed]. */
public fun <E : Any> Array<out E>.toRandomSet(seed: Long, onIteration: Boolean = false): RandomSet<E> =
    toRandomSet(randomness(seed, onIteration))

/** Returns a slot map of the elements. */
public fun <E : Any> Array<out E>.toRandomSlotMap(randomness: Randomness = Randomness.unseeded()): RandomSlotMap<E> =
    RandomSlotMap(asList(), randomness)

/** Returns a slot map of the elements, with a [seed]. */
public fun <E : Any> Array<out E>.toRandomSlotMap(seed: Long, onIteration: Boolean = false): RandomSlotMap<E> =
    toRandomSlotMap(randomness(seed, onIteration))

/** Returns a bag of the elements by their weights. */
public inline fun <E : Any> Array<out E>.toWeightedBag(
    randomness: Randomness = Randomness.unseeded(),
    weight: (E) -> Number,
): WeightedBag<E> = asIterable().toWeightedBag(randomness, weight)

/** Returns a bag of the elements by their weights, with a [seed]. */
public inline fun <E : Any> Array<out E>.toWeightedBag(
    seed: Long,
    onIteration: Boolean = false,
    weight: (E) -> Number,
): WeightedBag<E> = toWeightedBag(randomness(seed, onIteration), weight)

/** Returns a weighted map of the elements by their weights. */
public inline fun <E : Any> Array<out E>.toWeightedMap(
    randomness: Randomness = Randomness.unseeded(),
    weight: (E) -> Number,
): WeightedMap<E> = associateWith(weight).toWeightedMap(randomness)

/** Returns a weighted map of the elements by their weights, with a [seed]. */
public inline fun <E : Any> Array<out E>.toWeightedMap(
    seed: Long,
    onIteration: Boolean = false,
    weight: (E) -> Number,
): WeightedMap<E> = toWeightedMap(randomness(seed, onIteration), weight)

/** Returns a random list of the elements, with a [seed]. */
public fun <E : Any> Sequence<E>.toRandomList(seed: Long, onIteration: Boolean = false): RandomList<E> =
    toRandomList(randomness(seed, onIteration))

/** Returns a random set of the elements, with a [seed]. */
public fun <E : Any> Sequence<E>.toRandomSet(seed: Long, onIteration: Boolean = false): RandomSet<E> =
    toRandomSet(randomness(seed, onIteration))

/** Returns a slot map of the elements. */
public fun <E : Any> Sequence<E>.toRandomSlotMap(randomness: Randomness = Randomness.unseeded()): RandomSlotMap<E> =
    RandomSlotMap(toList(), randomness)

/** Returns a slot map of the elements, with a [seed]. */
public fun <E : Any> Sequence<E>.toRandomSlotMap(seed: Long, onIteration: Boolean = false): RandomSlotMap<E> =
    toRandomSlotMap(randomness(seed, onIteration))

/** Returns a bag of the elements by their weights. */
public inline fun <E : Any> Sequence<E>.toWeightedBag(
    randomness: Randomness = Randomness.unseeded(),
    weight: (E) -> Number,
): WeightedBag<E> = asIterable().toWeightedBag(randomness, weight)

/** Returns a bag of the elements by their weights, with a [seed]. */
public inline fun <E : Any> Sequence<E>.toWeightedBag(
    seed: Long,
    onIteration: Boolean = false,
    weight: (E) -> Number,
): WeightedBag<E> = toWeightedBag(randomness(seed, onIteration), weight)

/** Returns a weighted map of the elements by their weights. */
public inline fun <E : Any> Sequence<E>.toWeightedMap(
    randomness: Randomness = Randomness.unseeded(),
    weight: (E) -> Number,
): WeightedMap<E> = associateWith(weight).toWeightedMap(randomness)

/** Returns a weighted map of the elements by their weights, with a [seed]. */
public inline fun <E : Any> Sequence<E>.toWeightedMap(
    seed: Long,
    onIteration: Boolean = false,
    weight: (E) -> Number,
): WeightedMap<E> = toWeightedMap(randomness(seed, onIteration), weight)

/** Returns a random map of the entries, with a [seed]. */
public fun <K : Any, V : Any> Map<out K, V>.toRandomMap(seed: Long, onIteration: Boolean = false): RandomMap<K, V> =
    toRandomMap(randomness(seed, onIteration))

/** Returns a weighted map of the entries, with a [seed]. */
public fun <K : Any> Map<out K, Number>.toWeightedMap(seed: Long, onIteration: Boolean = false): WeightedMap<K> =
    toWeightedMap(randomness(seed, onIteration))

/** Returns a bag in which each key has its value as its weight. */
public fun <E : Any> Map<out E, Number>.toWeightedBag(randomness: Randomness = Randomness.unseeded()): WeightedBag<E> =
    WeightedBag<E>(randomness).also { for ((value, weight) in this) it.add(value, weight) }

/** Returns a bag in which each key has its value as its weight, with a [seed]. */
public fun <E : Any> Map<out E, Number>.toWeightedBag(seed: Long, onIteration: Boolean = false): WeightedBag<E> =
    toWeightedBag(randomness(seed, onIteration))

/** Returns a view that hides the order, with a [seed]. */
public fun <E> Collection<E>.shuffledView(seed: Long, onIteration: Boolean = false): Collection<E> =
    shuffledView(randomness(seed, onIteration))

/** Returns a view that hides the order, with a [seed]. */
public fun <E> Set<E>.shuffledView(seed: Long, onIteration: Boolean = false): Set<E> =
    shuffledView(randomness(seed, onIteration))

/** Returns a view that hides the order, with a [seed]. */
public fun <K, V> Map<K, V>.shuffledView(seed: Long, onIteration: Boolean = false): Map<K, V> =
    shuffledView(randomness(seed, onIteration))

/** Returns a sample, with a [seed]. It is uniform, unless this is a weighted bag. */
public fun <E : Any> Iterable<E>.sample(size: Int, seed: Long): List<E> = sample(size, randomness(seed))

/** Returns a sample by weight, with a [seed]. */
public fun <E : Any> Iterable<E>.weightedSample(size: Int, seed: Long, weight: (E) -> Number): List<E> =
    weightedSample(size, randomness(seed), weight)

/** Returns a uniform sample, with a [seed]. */
public fun <E : Any> Sequence<E>.sample(size: Int, seed: Long): List<E> = sample(size, randomness(seed))

/** Returns a sample by weight, with a [seed]. */
public fun <E : Any> Sequence<E>.weightedSample(size: Int, seed: Long, weight: (E) -> Number): List<E> =
    weightedSample(size, randomness(seed), weight)
