// This file has the extensions of RandomGenerator. On Android, they need API 35.
package dev.riffle.kotlin

import dev.riffle.random.Dialect
import dev.riffle.random.UniformRealDistribution
import java.io.Serializable
import java.util.random.RandomGenerator
import kotlin.random.Random

/** Returns 32 random bits, unsigned: one raw output of an `Mt19937`. */
public fun RandomGenerator.nextUInt(): UInt = nextInt().toUInt()

/** Returns 64 random bits, unsigned: one raw output of an `Mt19937_64`. */
public fun RandomGenerator.nextULong(): ULong = nextLong().toULong()

/** Returns a Kotlin generator that advances this engine, for `shuffled`, `random` and the like. */
public fun RandomGenerator.asKotlinRandom(): Random = EngineRandom(this)

/** Adapts an engine to Kotlin. Java's serialization stores the class and its field, so both names are permanent. */
internal class EngineRandom(val engine: RandomGenerator) :
    Random(),
    Serializable {
    override fun nextBits(bitCount: Int): Int = if (bitCount == 0) 0 else nextInt() ushr (32 - bitCount)

    override fun nextInt(): Int = engine.nextInt()

    override fun nextLong(): Long = engine.nextLong()

    override fun nextDouble(): Double = engine.nextDouble()

    private companion object {
        @Suppress("ktlint:standard:property-naming")
        private const val serialVersionUID = 1L
    }
}

/** Returns the distribution over a range such as `0.0..<1.0`, by Riffle's method or a C++ [dialect]'s. */
public fun OpenEndRange<Double>.toDistribution(dialect: Dialect? = null): UniformRealDistribution = when (dialect) {
    null -> UniformRealDistribution(start, endExclusive)
    else -> UniformRealDistribution(start, endExclusive, dialect)
}

/** Returns a uniform value in a range such as `0.0..<1.0`. */
public fun RandomGenerator.next(range: OpenEndRange<Double>, dialect: Dialect? = null): Double =
    range.toDistribution(dialect).next(this)

/** Sets each element to a uniform value in a range such as `0.0..<1.0`. */
public fun DoubleArray.fillRandom(engine: RandomGenerator, range: OpenEndRange<Double>): Unit =
    fillRandom(engine, range.toDistribution())
