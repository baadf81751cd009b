// Template IntRanges.kt: the build generates the Long file from it.
// This file has the distributions and containers that an IntRange gives.
package dev.riffle.kotlin

import dev.riffle.container.IntRandomList
import dev.riffle.container.IntRandomSet
import dev.riffle.random.Dialect
import dev.riffle.random.Randomness
import dev.riffle.random.UniformIntDistribution
import java.util.random.RandomGenerator

/** Returns the distribution over a range such as `1..6`, by Riffle's method or a C++ [dialect]'s. */
public fun IntRange.toDistribution(dialect: Dialect? = null): UniformIntDistribution = when (dialect) {
    null -> UniformIntDistribution(first, last)
    else -> UniformIntDistribution(first, last, dialect)
}

/** Returns a uniform value in a range such as `1..6`. */
public fun RandomGenerator.next(range: IntRange, dialect: Dialect? = null): Int =
    range.toDistribution(dialect).next(this)

/** Sets each element to a uniform value in a range. */
public fun IntArray.fillRandom(engine: RandomGenerator, range: IntRange): Unit =
    fillRandom(engine, range.toDistribution())

/** Returns an unboxed random list of the values. */
public fun IntProgression.toRandomList(randomness: Randomness = Randomness.unseeded()): IntRandomList =
    values().toRandomList(randomness)

/** Returns an unboxed random set of the values. */
public fun IntProgression.toRandomSet(randomness: Randomness = Randomness.unseeded()): IntRandomSet =
    values().toRandomSet(randomness)

private fun IntProgression.values(): IntArray {
    val values = iterator()
    return IntArray(if (isEmpty()) 0 else Progressions.size(first, last, step)) { values.nextInt() }
}

/** Returns an unboxed random list, with a [seed]. */
public fun IntProgression.toRandomList(seed: Long, onIteration: Boolean = false): IntRandomList =
    toRandomList(randomness(seed, onIteration))

/** Returns an unboxed random set, with a [seed]. */
public fun IntProgression.toRandomSet(seed: Long, onIteration: Boolean = false): IntRandomSet =
    toRandomSet(randomness(seed, onIteration))
