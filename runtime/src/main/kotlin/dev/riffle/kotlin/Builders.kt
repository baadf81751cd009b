// This file has the builders of containers, such as buildRandomList, and the function that makes a Randomness.
package dev.riffle.kotlin

import dev.riffle.container.RandomList
import dev.riffle.container.RandomMap
import dev.riffle.container.RandomSet
import dev.riffle.container.RandomSlotMap
import dev.riffle.container.WeightedBag
import dev.riffle.container.WeightedMap
import dev.riffle.random.Randomness
import kotlin.contracts.InvocationKind.EXACTLY_ONCE
import kotlin.contracts.contract
import kotlin.random.Random
import kotlin.random.asJavaRandom

/** Keeps the block of one builder from reaching the container of a builder around it by accident. */
@DslMarker
@Target(AnnotationTarget.TYPE, AnnotationTarget.CLASS)
public annotation class RiffleDsl

/** Returns a [Randomness] from named options. With no [seed], each container gets one of its own. */
public fun randomness(seed: Long? = null, onIteration: Boolean = false): Randomness {
    val source = if (seed == null) Randomness.unseeded() else Randomness.seeded(seed)
    return if (onIteration) source.onIteration() else source
}

/** Builds any container from its constructor, as in `buildRandom(::CardRandomList, seed = 1) { }`. */
public inline fun <C> buildRandom(
    create: (Randomness) -> C,
    seed: Long? = null,
    onIteration: Boolean = false,
    block: (@RiffleDsl C).() -> Unit,
): C {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return create(randomness(seed, onIteration)).apply(block)
}

/** Builds a random list. */
public inline fun <E : Any> buildRandomList(
    seed: Long? = null,
    onIteration: Boolean = false,
    block: (@RiffleDsl RandomList<E>).() -> Unit,
): RandomList<E> {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return RandomList<E>(randomness(seed, onIteration)).apply(block)
}

/** Builds a random set. */
public inline fun <E : Any> buildRandomSet(
    seed: Long? = null,
    onIteration: Boolean = false,
    block: (@RiffleDsl RandomSet<E>).() -> Unit,
): RandomSet<E> {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return RandomSet<E>(randomness(seed, onIteration)).apply(block)
}

/** Builds a slot map. */
public inline fun <E : Any> buildRandomSlotMap(
    seed: Long? = null,
    onIteration: Boolean = false,
    block: (@RiffleDsl RandomSlotMap<E>).() -> Unit,
): RandomSlotMap<E> {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return RandomSlotMap<E>(randomness(seed, onIteration)).apply(block)
}

/** Builds a weighted bag. */
public inline fun <E : Any> buildWeightedBag(
    seed: Long? = null,
    onIteration: Boolean = false,
    block: (@RiffleDsl WeightedBag<E>).() -> Unit,
): WeightedBag<E> {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return WeightedBag<E>(randomness(seed, onIteration)).apply(block)
}

/** Returns a [Randomness] that takes every random bit from a Kotlin generator. */
public fun randomness(random: Random, onIteration: Boolean = false): Randomness {
    val source = Randomness.from(random.asJavaRandom())
    return if (onIteration) source.onIteration() else source
}

/** Builds any container from its constructor and any source. */
public inline fun <C> buildRandom(
    create: (Randomness) -> C,
    randomness: Randomness,
    block: (@RiffleDsl C).() -> Unit,
): C {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return create(randomness).apply(block)
}

/** Builds a random list from any source. */
public inline fun <E : Any> buildRandomList(
    randomness: Randomness,
    block: (@RiffleDsl RandomList<E>).() -> Unit,
): RandomList<E> {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return RandomList<E>(randomness).apply(block)
}

/** Builds a random set from any source. */
public inline fun <E : Any> buildRandomSet(
    randomness: Randomness,
    block: (@RiffleDsl RandomSet<E>).() -> Unit,
): RandomSet<E> {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return RandomSet<E>(randomness).apply(block)
}

/** Builds a slot map from any source. */
public inline fun <E : Any> buildRandomSlotMap(
    randomness: Randomness,
    block: (@RiffleDsl RandomSlotMap<E>).() -> Unit,
): RandomSlotMap<E> {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return RandomSlotMap<E>(randomness).apply(block)
}

/** Builds a weighted bag from any source. */
public inline fun <E : Any> buildWeightedBag(
    randomness: Randomness,
    block: (@RiffleDsl WeightedBag<E>).() -> Unit,
): WeightedBag<E> {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return WeightedBag<E>(randomness).apply(block)
}

/** Builds a random map from any source. */
public inline fun <K : Any, V : Any> buildRandomMap(
    randomness: Randomness,
    block: (@RiffleDsl RandomMap<K, V>).() -> Unit,
): RandomMap<K, V> {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return RandomMap<K, V>(randomness).apply(block)
}

/** Builds a weighted map from any source. */
public inline fun <K : Any> buildWeightedMap(
    randomness: Randomness,
    block: (@RiffleDsl WeightedMap<K>).() -> Unit,
): WeightedMap<K> {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return WeightedMap<K>(randomness).apply(block)
}
