// Template IntMapVerbs.kt: the build generates the Long and Double files from it.
// This file has the operators, picks and draws of the maps with Int keys.
package dev.riffle.kotlin

import dev.riffle.api.RandomMapping
import dev.riffle.api.WeightedMapping
import kotlin.random.Random
import kotlin.random.asJavaRandom

/** Gives a key a weight of any number type, and returns the one that it had, or 0. */
public fun WeightedMapping.OfInt.put(key: Int, weight: Number): Double = put(key, weight.toDouble())

/** Gives a key a weight of any number type. */
public operator fun WeightedMapping.OfInt.set(key: Int, weight: Number) {
    put(key, weight)
}

/** Gives a key the weight that it is paired with. */
public operator fun WeightedMapping.OfInt.plusAssign(pair: Pair<Int, Number>) {
    put(pair.first, pair.second)
}

/** Returns whether there are any keys. */
public fun WeightedMapping.OfInt.isNotEmpty(): Boolean = !isEmpty

/** Removes a key, if it is there. */
public operator fun WeightedMapping.OfInt.minusAssign(key: Int) {
    remove(key)
}

/** Starts a traversal, as in `for ((key, value) in map)`. */
public operator fun WeightedMapping.OfInt.iterator(): Iterator<Map.Entry<Int, Double>> = boxed().entries.iterator()

/** Picks a key with a Kotlin generator. */
public fun WeightedMapping.OfInt.random(random: Random): Int = pick(random.asJavaRandom())

/** Picks a key, or returns null if there is nothing to pick. */
public fun WeightedMapping.OfInt.randomOrNull(): Int? = if (totalWeight() > 0) pick() else null

/** Picks a key with a Kotlin generator, or returns null if there is nothing to pick. */
public fun WeightedMapping.OfInt.randomOrNull(random: Random): Int? = if (totalWeight() > 0) random(random) else null

/** Draws a key, or returns null if there is nothing to draw. */
public fun WeightedMapping.OfInt.drawOrNull(): Int? = if (totalWeight() > 0) draw() else null

/** Returns a sequence that picks for as long as there is something to pick. */
public fun WeightedMapping.OfInt.picks(): Sequence<Int> = generateSequence { randomOrNull() }

/** Returns a sequence that draws as it is asked, until nothing can be drawn. */
public fun WeightedMapping.OfInt.draws(): Sequence<Int> = generateSequence { drawOrNull() }

/** Picks a key with a Kotlin generator. */
public fun WeightedMapping.OfInt.pick(random: Random): Int = random(random)

/** Picks among those that pass a [test], or returns null if none can come out. */
public fun WeightedMapping.OfInt.pickOrNull(test: (Int) -> Boolean): Int? = pickWhere(test).orNull()

/** Draws among those that pass a [test], or returns null if none can come out. */
public fun WeightedMapping.OfInt.drawOrNull(test: (Int) -> Boolean): Int? = drawWhere(test).orNull()

/** Gives a key the value that it is paired with. */
public operator fun <V : Any> RandomMapping.OfInt<V>.plusAssign(pair: Pair<Int, V>) {
    put(pair.first, pair.second)
}

/** Returns whether there are any keys. */
public fun <V : Any> RandomMapping.OfInt<V>.isNotEmpty(): Boolean = !isEmpty

/** Removes a key, if it is there. */
public operator fun <V : Any> RandomMapping.OfInt<V>.minusAssign(key: Int) {
    remove(key)
}

/** Starts a traversal, as in `for ((key, value) in map)`. */
public operator fun <V : Any> RandomMapping.OfInt<V>.iterator(): Iterator<Map.Entry<Int, V>> =
    boxed().entries.iterator()

/** Picks an entry. */
public fun <V : Any> RandomMapping.OfInt<V>.random(): Map.Entry<Int, V> = pickEntry()

/** Picks an entry with a Kotlin generator. */
public fun <V : Any> RandomMapping.OfInt<V>.random(random: Random): Map.Entry<Int, V> = boxed().random(random)

/** Picks an entry, or returns null if there is nothing to pick. */
public fun <V : Any> RandomMapping.OfInt<V>.randomOrNull(): Map.Entry<Int, V>? = if (!isEmpty) pickEntry() else null

/** Picks an entry with a Kotlin generator, or returns null if there is nothing to pick. */
public fun <V : Any> RandomMapping.OfInt<V>.randomOrNull(random: Random): Map.Entry<Int, V>? =
    if (!isEmpty) random(random) else null

/** Draws an entry, or returns null if there is nothing to draw. */
public fun <V : Any> RandomMapping.OfInt<V>.drawOrNull(): Map.Entry<Int, V>? = if (!isEmpty) drawEntry() else null

/** Returns a sequence that picks for as long as there is something to pick. */
public fun <V : Any> RandomMapping.OfInt<V>.picks(): Sequence<Map.Entry<Int, V>> = generateSequence { randomOrNull() }

/** Returns a sequence that draws as it is asked, until nothing can be drawn. */
public fun <V : Any> RandomMapping.OfInt<V>.draws(): Sequence<Map.Entry<Int, V>> = generateSequence { drawOrNull() }
