// This file has the operators, picks and draws of the maps with object keys.
package dev.riffle.kotlin

import dev.riffle.api.RandomMapping
import dev.riffle.api.WeightedMapping
import kotlin.random.Random
import kotlin.random.asJavaRandom

/** Gives a key a weight of any number type, and returns the one that it had, or null. */
public fun <K : Any> WeightedMapping<K>.put(key: K, weight: Number): Double? = put(key, weight.toDouble())

/** Gives a key a weight of any number type. */
public operator fun <K : Any> WeightedMapping<K>.set(key: K, weight: Number) {
    put(key, weight)
}

/** Gives a key the weight that it is paired with. */
public operator fun <K : Any> WeightedMapping<K>.plusAssign(pair: Pair<K, Number>) {
    put(pair.first, pair.second)
}

/** Picks a key with a Kotlin generator. */
public fun <K : Any> WeightedMapping<K>.random(random: Random): K = pick(random.asJavaRandom())

/** Picks a key, or returns null if there is nothing to pick. */
public fun <K : Any> WeightedMapping<K>.randomOrNull(): K? = if (totalWeight() > 0) pick() else null

/** Picks a key with a Kotlin generator, or returns null if there is nothing to pick. */
public fun <K : Any> WeightedMapping<K>.randomOrNull(random: Random): K? = if (totalWeight() >
    0
) {
    random(random)
} else {
    null
}

/** Draws a key, or returns null if there is nothing to draw. */
public fun <K : Any> WeightedMapping<K>.drawOrNull(): K? = if (totalWeight() > 0) draw() else null

/** Returns a sequence that picks for as long as there is something to pick. */
public fun <K : Any> WeightedMapping<K>.picks(): Sequence<K> = generateSequence { randomOrNull() }

/** Returns a sequence that draws as it is asked, until nothing can be drawn. */
public fun <K : Any> WeightedMapping<K>.draws(): Sequence<K> = generateSequence { drawOrNull() }

/** Picks a key with a Kotlin generator. */
public fun <K : Any> WeightedMapping<K>.pick(random: Random): K = random(random)

/** Picks among those that pass a [test], or returns null if none can come out. */
public fun <K : Any> WeightedMapping<K>.pickOrNull(test: (K) -> Boolean): K? = pickWhere(test).orElse(null)

/** Draws among those that pass a [test], or returns null if none can come out. */
public fun <K : Any> WeightedMapping<K>.drawOrNull(test: (K) -> Boolean): K? = drawWhere(test).orElse(null)

/** Picks an entry. */
public fun <K : Any, V : Any> RandomMapping<K, V>.random(): Map.Entry<K, V> = pickEntry()

/** Picks an entry with a Kotlin generator. */
public fun <K : Any, V : Any> RandomMapping<K, V>.random(random: Random): Map.Entry<K, V> =
    pickKey(random.asJavaRandom()).let { java.util.Map.entry(it, getValue(it)) }

/** Picks an entry, or returns null if there is nothing to pick. */
public fun <K : Any, V : Any> RandomMapping<K, V>.randomOrNull(): Map.Entry<K, V>? =
    if (isNotEmpty()) pickEntry() else null

/** Picks an entry with a Kotlin generator, or returns null if there is nothing to pick. */
public fun <K : Any, V : Any> RandomMapping<K, V>.randomOrNull(random: Random): Map.Entry<K, V>? =
    if (isNotEmpty()) random(random) else null

/** Draws an entry, or returns null if there is nothing to draw. */
public fun <K : Any, V : Any> RandomMapping<K, V>.drawOrNull(): Map.Entry<K, V>? =
    if (isNotEmpty()) drawEntry() else null

/** Returns a sequence that picks for as long as there is something to pick. */
public fun <K : Any, V : Any> RandomMapping<K, V>.picks(): Sequence<Map.Entry<K, V>> = generateSequence {
    randomOrNull()
}

/** Returns a sequence that draws as it is asked, until nothing can be drawn. */
public fun <K : Any, V : Any> RandomMapping<K, V>.draws(): Sequence<Map.Entry<K, V>> = generateSequence { drawOrNull() }
