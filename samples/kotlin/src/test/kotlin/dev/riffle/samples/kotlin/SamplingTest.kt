package dev.riffle.samples.kotlin

import dev.riffle.kotlin.discreteDistributionOf
import dev.riffle.kotlin.fillRandom
import dev.riffle.kotlin.get
import dev.riffle.kotlin.plusAssign
import dev.riffle.kotlin.randomness
import dev.riffle.kotlin.sample
import dev.riffle.kotlin.shuffled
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

    @Test
    fun reservoirsAreOutputsAndDistributionsFillArrays() {
        val reservoir = IntReservoir(5, randomness(seed = 1))
        reservoir += 1..100
        assertEquals((1..100).sample(5, randomness(seed = 1)), reservoir.toArray().toList())
        val picks = IntArray(9).apply { fillRandom(SplitMix64(1), discreteDistributionOf(0, 0.5)) }
        assertEquals(setOf(1), picks.toSet())
    }
}
