// Template IntMaps.kt: the build generates the Long and Double files from it.
// This file has the factories of the maps with Int keys.
package dev.riffle.kotlin

import dev.riffle.api.RandomMapping
import dev.riffle.api.WeightedMapping
import dev.riffle.container.IntRandomMap
import dev.riffle.container.IntWeightedMap
import dev.riffle.random.Randomness
import kotlin.contracts.InvocationKind.EXACTLY_ONCE
import kotlin.contracts.contract

/** Returns a random map of the pairs. Of two with one key, the later counts. */
public fun <V : Any> intRandomMapOf(
    vararg pairs: Pair<Int, V>,
    randomness: Randomness = Randomness.unseeded(),
): IntRandomMap<V> = pairs.toMap().toIntRandomMap(randomness)

/** Returns a weighted map of the keys, each paired with its weight. */
public fun intWeightedMapOf(
    vararg pairs: Pair<Int, Number>,
    randomness: Randomness = Randomness.unseeded(),
): IntWeightedMap = pairs.toMap().toIntWeightedMap(randomness)

/** Returns a random map of the entries, with unboxed keys. */
public fun <V : Any> Map<Int, V>.toIntRandomMap(randomness: Randomness = Randomness.unseeded()): IntRandomMap<V> =
    IntRandomMap(this, randomness)

/** Returns a weighted map in which each unboxed key has its value as its weight. */
public fun Map<Int, Number>.toIntWeightedMap(randomness: Randomness = Randomness.unseeded()): IntWeightedMap =
    IntWeightedMap(mapValues { it.value.toDouble() }, randomness)

/** Builds a random map. */
public inline fun <V : Any> buildIntRandomMap(
    seed: Long? = null,
    onIteration: Boolean = false,
    block: (@RiffleDsl IntRandomMap<V>).() -> Unit,
): IntRandomMap<V> {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return IntRandomMap<V>(randomness(seed, onIteration)).apply(block)
}

/** Builds a weighted map. */
public inline fun buildIntWeightedMap(
    seed: Long? = null,
    onIteration: Boolean = false,
    block: (@RiffleDsl IntWeightedMap).() -> Unit,
): IntWeightedMap {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return IntWeightedMap(randomness(seed, onIteration)).apply(block)
}

/** The number of entries. */
public val RandomMapping.OfInt<*>.size: kotlin.Int
    get() = size()

/** Returns whether a key has a value. */
public operator fun RandomMapping.OfInt<*>.contains(key: Int): Boolean = containsKey(key)

/** Gives a key a value. */
public operator fun <V : Any> RandomMapping.OfInt<V>.set(key: Int, value: V) {
    put(key, value)
}

/** The number of keys. */
public val WeightedMapping.OfInt.size: kotlin.Int
    get() = size()

/** Returns whether a key is there, even with a weight of 0. */
public operator fun WeightedMapping.OfInt.contains(key: Int): Boolean = containsKey(key)

/** Returns a key's weight, or 0 if it is not there. */
public operator fun WeightedMapping.OfInt.get(key: Int): Double = weight(key)

/** Gives a key a weight. */
public operator fun WeightedMapping.OfInt.set(key: Int, weight: Double) {
    put(key, weight)
}

/** Returns a random map of the pairs, with a [seed]. */
public fun <V : Any> intRandomMapOf(
    vararg pairs: Pair<Int, V>,
    seed: Long,
    onIteration: Boolean = false,
): IntRandomMap<V> = intRandomMapOf(*pairs, randomness = randomness(seed, onIteration))

/** Returns a weighted map of the pairs, with a [seed]. */
public fun intWeightedMapOf(vararg pairs: Pair<Int, Number>, seed: Long, onIteration: Boolean = false): IntWeightedMap =
    intWeightedMapOf(*pairs, randomness = randomness(seed, onIteration))
