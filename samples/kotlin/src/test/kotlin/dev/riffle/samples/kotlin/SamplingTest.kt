package dev.riffle.samples.kotlin

import dev.riffle.kotlin.discreteDistributionOf
import dev.riffle.kotlin.doubleWeightedBagOf
import dev.riffle.kotlin.fillRandom
import dev.riffle.kotlin.get
import dev.riffle.kotlin.intWeightedBagOf
import dev.riffle.kotlin.longWeightedBagOf
import dev.riffle.kotlin.plusAssign
import dev.riffle.kotlin.randomness
import dev.riffle.kotlin.sample
import dev.riffle.kotlin.shuffled
import dev.riffle.kotlin.weightedBagOf
import dev.riffle.kotlin.weightedSample
import dev.riffle.random.SplitMix64
import dev.riffle.sampling.IntReservoir
import dev.riffle.sampling.Permutation
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

class SamplingTest {
    @Test
    fun sequencesAreSampledAndRangesShuffled() {
        val words = sequenceOf("a", "bb", "ccc", "")

        val some = words.sample(2)
        val long = words.weightedSample(9) { it.length.toDouble() }
        val ids = (1L..1_000_000_000_000L).shuffled(seed = 42).take(3).toList()

        assertEquals(2, some.intersect(words.toSet()).size)
        assertEquals(listOf("a", "bb", "ccc"), long.sorted())
        assertEquals((0L..2L).map { 1 + Permutation.of(1_000_000_000_000L, 42)[it] }, ids)
        assertEquals(0, LongRange.EMPTY.shuffled(1).count())
        assertThrows<IllegalArgumentException> { (-1L..Long.MAX_VALUE).shuffled(1) }
    }

    /** The heavy value comes first 1,500 times on average. The bounds are five deviations from that. */
    @Test
    fun aSeededSampleOfABagGoesByWeight() {
        val bags = listOf<Iterable<Number>>(
            weightedBagOf<Number>(1 to 3, 2 to 1, 3 to 0, seed = 1),
            intWeightedBagOf(1 to 3, 2 to 1, 3 to 0, seed = 1),
            longWeightedBagOf(1L to 3, 2L to 1, 3L to 0, seed = 1),
            doubleWeightedBagOf(1.0 to 3, 2.0 to 1, 3.0 to 0, seed = 1),
        )
        for (bag in bags) {
            val samples = (0L until 2000).map { seed -> bag.sample(2, seed = seed).map(Number::toInt) }
            assertEquals(setOf(listOf(1, 2), listOf(2, 1)), samples.toSet())
            assertEquals(1500.0, samples.count { it[0] == 1 }.toDouble(), 97.0)
        }
    }

    @Test
    fun reservoirsAreOutputsAndDistributionsFillArrays() {
        val reservoir = IntReservoir(5, randomness(seed = 1))
        reservoir += 1..100
        assertEquals((1..100).sample(5, randomness(seed = 1)), reservoir.toArray().toList())
        val picks = IntArray(9).apply { fillRandom(SplitMix64(1), discreteDistributionOf(0, 0.5)) }
        assertEquals(setOf(1), picks.toSet())
    }
}
