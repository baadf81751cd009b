// Template IntBuilders.kt: the build generates the Long and Double files from it.
// This file has the builders of Int containers that take a Randomness.
package dev.riffle.kotlin

import dev.riffle.container.IntRandomList
import dev.riffle.container.IntRandomMap
import dev.riffle.container.IntRandomSet
import dev.riffle.container.IntRandomSlotMap
import dev.riffle.container.IntWeightedBag
import dev.riffle.container.IntWeightedMap
import dev.riffle.random.Randomness
import kotlin.contracts.InvocationKind.EXACTLY_ONCE
import kotlin.contracts.contract

/** Builds a random list from any source. */
public inline fun buildIntRandomList(
    randomness: Randomness,
    block: (@RiffleDsl IntRandomList).() -> Unit,
): IntRandomList {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return IntRandomList(randomness).apply(block)
}

/** Builds a random set from any source. */
public inline fun buildIntRandomSet(randomness: Randomness, block: (@RiffleDsl IntRandomSet).() -> Unit): IntRandomSet {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return IntRandomSet(randomness).apply(block)
}

/** Builds a slot map from any source. */
public inline fun buildIntRandomSlotMap(
    randomness: Randomness,
    block: (@RiffleDsl IntRandomSlotMap).() -> Unit,
): IntRandomSlotMap {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return IntRandomSlotMap(randomness).apply(block)
}

/** Builds a weighted bag from any source. */
public inline fun buildIntWeightedBag(
    randomness: Randomness,
    block: (@RiffleDsl IntWeightedBag).() -> Unit,
): IntWeightedBag {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return IntWeightedBag(randomness).apply(block)
}

/** Builds a random map from any source. */
public inline fun <V : Any> buildIntRandomMap(
    randomness: Randomness,
    block: (@RiffleDsl IntRandomMap<V>).() -> Unit,
): IntRandomMap<V> {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return IntRandomMap<V>(randomness).apply(block)
}

/** Builds a weighted map from any source. */
public inline fun buildIntWeightedMap(
    randomness: Randomness,
    block: (@RiffleDsl IntWeightedMap).() -> Unit,
): IntWeightedMap {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return IntWeightedMap(randomness).apply(block)
}
