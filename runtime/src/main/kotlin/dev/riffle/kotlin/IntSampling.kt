// Template IntSampling.kt: the build generates the Long and Double files from it.
// This file has the weighted reservoirs and shuffles of Int values, for weights of any number type.
package dev.riffle.kotlin

import dev.riffle.algorithm.IntAlgorithms
import dev.riffle.sampling.IntWeightedReservoir
import java.util.random.RandomGenerator

/** Puts a value with a weight of any number type. */
public fun IntWeightedReservoir.put(value: Int, weight: Number): Unit = put(value, weight.toDouble())

/** Puts this array in the order of repeated draws by [weight], with those of weight 0 last. */
public fun IntArray.shuffleByWeight(engine: RandomGenerator, weight: (Int) -> Number): Unit =
    IntAlgorithms.shuffleByWeight(this, DoubleArray(size) { weight(this[it]).toDouble() }, engine)
