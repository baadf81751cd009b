package dev.riffle.samples.kotlin

import dev.riffle.kotlin.add
import dev.riffle.kotlin.addAll
import dev.riffle.kotlin.doubleWeightedBagOf
import dev.riffle.kotlin.intArraySequenceOf
import dev.riffle.kotlin.intRandomListOf
import dev.riffle.kotlin.intWeightedBagOf
import dev.riffle.kotlin.longRandomSetOf
import dev.riffle.kotlin.pick
import dev.riffle.kotlin.plusAssign
import dev.riffle.kotlin.randomListOf
import dev.riffle.kotlin.randomMapOf
import dev.riffle.kotlin.randomness
import dev.riffle.kotlin.setWeight
import dev.riffle.kotlin.toIntArray
import dev.riffle.kotlin.toLongArray
import dev.riffle.kotlin.weightedBagOf
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import kotlin.random.Random

/** What a Kotlin programmer writes without reading the manual. */
class IdiomaticCallsTest {
    @Test
    fun `a seed or a Kotlin generator is the source`() {
        val letters = Array(20) { 'a' + it }
        assertThat(randomListOf(*letters, seed = 1).toList())
            .isEqualTo(randomListOf(*letters, randomness = randomness(seed = 1)).toList())
        assertThat(randomListOf(*letters, randomness = randomness(Random(1))).toList())
            .isEqualTo(randomListOf(*letters, randomness = randomness(Random(1))).toList())
            .isNotEqualTo(letters.toList())
        assertThat(longRandomSetOf(1, 1, seed = 2).toLongArray()).containsExactly(1)
        assertThat(randomMapOf("a" to 1, seed = 1, onIteration = true).pickKey()).isEqualTo("a")
    }

    @Test
    fun `weights are any numbers and random needs no import`() {
        val bag = weightedBagOf("a" to 0, seed = 1)
        bag.setWeight(bag.add("b", 5), 0)
        bag += "c" to 5
        assertThat(List(50) { bag.random() } + bag.pick(Random(1))).containsOnly("c")

        val ints = intWeightedBagOf(1 to 2)
        ints += 2 to 3
        ints += intWeightedBagOf(3 to 0.5)
        assertThat(ints.totalWeight()).isEqualTo(5.5)
        assertThat(doubleWeightedBagOf(0.5 to 1).apply { add(1.5, 2) }.totalWeight()).isEqualTo(3.0)
    }

    @Test
    fun `primitive containers take lists and give arrays`() {
        val ints = intRandomListOf()
        assertThat(ints.addAll(listOf(1, 2))).isTrue()
        assertThat(ints.toIntArray() + intArraySequenceOf(3).toIntArray()).containsExactlyInAnyOrder(1, 2, 3)
    }
}
