// This file has the samples of sequences and iterables, and the extensions of permutations and reservoirs.
package dev.riffle.kotlin

import dev.riffle.algorithm.Algorithms
import dev.riffle.api.WeightedCollection
import dev.riffle.random.DiscreteDistribution
import dev.riffle.random.Randomness
import dev.riffle.sampling.Permutation
import dev.riffle.sampling.Reservoir
import dev.riffle.sampling.WeightedReservoir
import java.util.random.RandomGenerator

/** Returns a uniform sample of up to [size] elements in random order, and holds no more than that. */
public fun <E : Any> Sequence<E>.sample(size: Int, randomness: Randomness = Randomness.unseeded()): List<E> =
    Reservoir<E>(size, randomness).also { forEach(it::put) }.toList()

/** Returns a sample of up to [size] elements in random order. It is uniform, unless this is a weighted bag. */
public fun <E : Any> Iterable<E>.sample(size: Int, randomness: Randomness = Randomness.unseeded()): List<E> {
    val bag = asWeightedCollection() ?: return asSequence().sample(size, randomness)
    val reservoir = WeightedReservoir<E>(size, randomness)
    bag.forEachEntry { handle, value -> reservoir.put(value, bag.weight(handle)) }
    return reservoir.toList()
}

@Suppress("UNCHECKED_CAST")
private fun <E : Any> Iterable<E>.asWeightedCollection(): WeightedCollection<E>? = when (val values: Any = this) {
    is WeightedCollection.OfInt -> values.boxed()
    is WeightedCollection.OfLong -> values.boxed()
    is WeightedCollection.OfDouble -> values.boxed()
    else -> values
} as? WeightedCollection<E>

/** Returns up to [size] elements as draws by [weight] would give them, and holds no more than that. */
public fun <E : Any> Sequence<E>.weightedSample(
    size: Int,
    randomness: Randomness = Randomness.unseeded(),
    weight: (E) -> Number,
): List<E> = WeightedReservoir<E>(size, randomness).also {
    for (value in this) it.put(value, weight(value).toDouble())
}.toList()

/** Returns up to [size] elements as draws by [weight] would give them. */
public fun <E : Any> Iterable<E>.weightedSample(
    size: Int,
    randomness: Randomness = Randomness.unseeded(),
    weight: (E) -> Number,
): List<E> = asSequence().weightedSample(size, randomness, weight)

/** Returns the value at a position. */
public operator fun Permutation.get(index: Long): Long = at(index)

/** Returns the values in order, each worked out when it is asked for. */
public fun Permutation.asSequence(): Sequence<Long> = (0 until size()).asSequence().map(::at)

/** Returns this range in the frozen order of a [Permutation], with no copy of it. */
public fun LongRange.shuffled(seed: Long): Sequence<Long> {
    val size = if (isEmpty()) 0 else last - first + 1
    require(isEmpty() || size > 0) { "the range $this has more than ${Long.MAX_VALUE} values" }
    return Permutation.of(size, seed).asSequence().map { first + it }
}

/** Returns the distribution of the indices of the weights. */
public fun discreteDistributionOf(vararg weights: Number): DiscreteDistribution =
    DiscreteDistribution(*DoubleArray(weights.size) { weights[it].toDouble() })

/** Puts a value with a weight of any number type. */
public fun <E : Any> WeightedReservoir<E>.put(value: E, weight: Number): Unit = put(value, weight.toDouble())

/** Puts this list in the order of repeated draws by [weight], with those of weight 0 last. */
public fun <E : Any> MutableList<E>.shuffleByWeight(engine: RandomGenerator, weight: (E) -> Number): Unit =
    Algorithms.shuffleByWeight(this, { weight(it).toDouble() }, engine)
