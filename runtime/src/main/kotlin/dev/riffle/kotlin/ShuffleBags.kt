// This file has the factories and operators of the shuffle bags of objects.
package dev.riffle.kotlin

import dev.riffle.container.ShuffleBag
import dev.riffle.internal.Sizes
import dev.riffle.random.Randomness

/** Returns a shuffle bag of the values. */
public fun <E : Any> shuffleBagOf(
    vararg values: E,
    gap: Int = 0,
    randomness: Randomness = Randomness.unseeded(),
): ShuffleBag<E> = values.toShuffleBag(gap, randomness)

/** Returns a shuffle bag of the values, with a [seed]. */
public fun <E : Any> shuffleBagOf(vararg values: E, gap: Int = 0, seed: Long): ShuffleBag<E> =
    values.toShuffleBag(gap, seed)

/** Returns a shuffle bag of the elements. */
public fun <E : Any> Iterable<E>.toShuffleBag(
    gap: Int = 0,
    randomness: Randomness = Randomness.unseeded(),
): ShuffleBag<E> = ShuffleBag(toList(), gap, randomness)

/** Returns a shuffle bag of the elements, with a [seed]. */
public fun <E : Any> Iterable<E>.toShuffleBag(gap: Int = 0, seed: Long): ShuffleBag<E> =
    toShuffleBag(gap, randomness(seed))

/** Returns a shuffle bag of the elements. */
public fun <E : Any> Array<out E>.toShuffleBag(
    gap: Int = 0,
    randomness: Randomness = Randomness.unseeded(),
): ShuffleBag<E> = ShuffleBag(asList(), gap, randomness)

/** Returns a shuffle bag of the elements, with a [seed]. */
public fun <E : Any> Array<out E>.toShuffleBag(gap: Int = 0, seed: Long): ShuffleBag<E> =
    toShuffleBag(gap, randomness(seed))

/** Returns a shuffle bag of the elements. */
public fun <E : Any> Sequence<E>.toShuffleBag(
    gap: Int = 0,
    randomness: Randomness = Randomness.unseeded(),
): ShuffleBag<E> = ShuffleBag(toList(), gap, randomness)

/** Returns a shuffle bag of the elements, with a [seed]. */
public fun <E : Any> Sequence<E>.toShuffleBag(gap: Int = 0, seed: Long): ShuffleBag<E> =
    toShuffleBag(gap, randomness(seed))

/** Returns a shuffle bag that has each key as many times as its value says. */
public fun <E : Any> Map<out E, Int>.toShuffleBag(
    gap: Int = 0,
    randomness: Randomness = Randomness.unseeded(),
): ShuffleBag<E> = ShuffleBag(repeatedKeys(), gap, randomness)

/** Returns a shuffle bag that has each key as many times as its value says, with a [seed]. */
public fun <E : Any> Map<out E, Int>.toShuffleBag(gap: Int = 0, seed: Long): ShuffleBag<E> =
    toShuffleBag(gap, randomness(seed))

/** Returns each key as many times as its value says. All counts are checked before any room is made. */
internal fun <E : Any> Map<out E, Int>.repeatedKeys(): List<E> {
    for ((key, count) in this) require(count >= 0) { "the count of $key is negative: $count" }
    val keys = ArrayList<E>(Sizes.check(values.sumOf { it.toLong() }, Sizes.MAX))
    for ((key, count) in this) repeat(count) { keys += key }
    return keys
}

/** The number of items in a whole round. */
public val ShuffleBag<*>.size: Int
    get() = size()

/** Returns whether there are any items. */
public fun ShuffleBag<*>.isNotEmpty(): Boolean = size() > 0

/** Adds an item, which joins this round. */
public operator fun <E : Any> ShuffleBag<E>.plusAssign(value: E) {
    add(value)
}

/** Removes one item that equals the value, if there is one. */
public operator fun <E : Any> ShuffleBag<E>.minusAssign(value: E) {
    remove(value)
}

/** Returns a sequence of the items to come, round after round. */
public fun <E : Any> ShuffleBag<E>.picks(): Sequence<E> = generateSequence { if (isNotEmpty()) next() else null }
