// Template IntShuffleBags.kt: the build generates the Long and Double files from it.
// This file has the factories and operators of the Int shuffle bags.
package dev.riffle.kotlin

import dev.riffle.container.IntShuffleBag
import dev.riffle.random.Randomness

/** Returns a shuffle bag of the values. */
public fun intShuffleBagOf(
    vararg values: Int,
    gap: kotlin.Int = 0,
    randomness: Randomness = Randomness.unseeded(),
): IntShuffleBag = values.toShuffleBag(gap, randomness)

/** Returns a shuffle bag of the values, with a [seed]. */
public fun intShuffleBagOf(vararg values: Int, gap: kotlin.Int = 0, seed: Long): IntShuffleBag =
    values.toShuffleBag(gap, seed)

/** Returns an unboxed shuffle bag. */
public fun IntArray.toShuffleBag(gap: kotlin.Int = 0, randomness: Randomness = Randomness.unseeded()): IntShuffleBag =
    IntShuffleBag(this, gap, randomness)

/** Returns an unboxed shuffle bag, with a [seed]. */
public fun IntArray.toShuffleBag(gap: kotlin.Int = 0, seed: Long): IntShuffleBag = toShuffleBag(gap, randomness(seed))

/** Returns an unboxed shuffle bag. */
public fun Iterable<Int>.toIntShuffleBag(
    gap: kotlin.Int = 0,
    randomness: Randomness = Randomness.unseeded(),
): IntShuffleBag = toList().toIntArray().toShuffleBag(gap, randomness)

/** Returns an unboxed shuffle bag, with a [seed]. */
public fun Iterable<Int>.toIntShuffleBag(gap: kotlin.Int = 0, seed: Long): IntShuffleBag =
    toIntShuffleBag(gap, randomness(seed))

/** Returns an unboxed shuffle bag that has each key as many times as its value says. */
public fun Map<Int, kotlin.Int>.toIntShuffleBag(
    gap: kotlin.Int = 0,
    randomness: Randomness = Randomness.unseeded(),
): IntShuffleBag = repeatedKeys().toIntShuffleBag(gap, randomness)

/** Returns an unboxed shuffle bag that has each key as many times as its value says, with a [seed]. */
public fun Map<Int, kotlin.Int>.toIntShuffleBag(gap: kotlin.Int = 0, seed: Long): IntShuffleBag =
    toIntShuffleBag(gap, randomness(seed))

/** The number of items in a whole round. */
public val IntShuffleBag.size: kotlin.Int
    get() = size()

/** Returns whether there are any items. */
public fun IntShuffleBag.isNotEmpty(): Boolean = size() > 0

/** Adds an item, which joins this round. */
public operator fun IntShuffleBag.plusAssign(value: Int) {
    add(value)
}

/** Removes one item that equals the value, if there is one. */
public operator fun IntShuffleBag.minusAssign(value: Int) {
    remove(value)
}

/** Returns a sequence of the items to come, round after round. */
public fun IntShuffleBag.picks(): Sequence<Int> = generateSequence { if (isNotEmpty()) next() else null }
