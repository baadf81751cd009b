// This file has the factories of the maps with object keys.
package dev.riffle.kotlin

import dev.riffle.container.RandomMap
import dev.riffle.container.WeightedMap
import dev.riffle.random.Randomness
import kotlin.contracts.InvocationKind.EXACTLY_ONCE
import kotlin.contracts.contract

/** Returns a random map of the pairs. Of two with one key, the later counts. */
public fun <K : Any, V : Any> randomMapOf(
    vararg pairs: Pair<K, V>,
    randomness: Randomness = Randomness.unseeded(),
): RandomMap<K, V> = pairs.toMap().toRandomMap(randomness)

/** Returns a weighted map of the keys, each paired with its weight. */
public fun <K : Any> weightedMapOf(
    vararg pairs: Pair<K, Number>,
    randomness: Randomness = Randomness.unseeded(),
): WeightedMap<K> = pairs.toMap().toWeightedMap(randomness)

/** Returns a random map of the entries. */
public fun <K : Any, V : Any> Map<out K, V>.toRandomMap(
    randomness: Randomness = Randomness.unseeded(),
): RandomMap<K, V> = RandomMap(this, randomness)

/** Returns a weighted map in which each key has its value as its weight. */
public fun <K : Any> Map<out K, Number>.toWeightedMap(randomness: Randomness = Randomness.unseeded()): WeightedMap<K> =
    WeightedMap(mapValues { it.value.toDouble() }, randomness)

/** Builds a random map. */
public inline fun <K : Any, V : Any> buildRandomMap(
    seed: Long? = null,
    onIteration: Boolean = false,
    block: (@RiffleDsl RandomMap<K, V>).() -> Unit,
): RandomMap<K, V> {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return RandomMap<K, V>(randomness(seed, onIteration)).apply(block)
}

/** Builds a weighted map. */
public inline fun <K : Any> buildWeightedMap(
    seed: Long? = null,
    onIteration: Boolean = false,
    block: (@RiffleDsl WeightedMap<K>).() -> Unit,
): WeightedMap<K> {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return WeightedMap<K>(randomness(seed, onIteration)).apply(block)
}

/** Returns a random map of the pairs, with a [seed]. */
public fun <K : Any, V : Any> randomMapOf(
    vararg pairs: Pair<K, V>,
    seed: Long,
    onIteration: Boolean = false,
): RandomMap<K, V> = randomMapOf(*pairs, randomness = randomness(seed, onIteration))

/** Returns a weighted map of the pairs, with a [seed]. */
public fun <K : Any> weightedMapOf(
    vararg pairs: Pair<K, Number>,
    seed: Long,
    onIteration: Boolean = false,
): WeightedMap<K> = weightedMapOf(*pairs, randomness = randomness(seed, onIteration))
