package dev.riffle.samples.kotlin

import dev.riffle.kotlin.buildLongRandomMap
import dev.riffle.kotlin.doubleShuffleBagOf
import dev.riffle.kotlin.drawOrNull
import dev.riffle.kotlin.draws
import dev.riffle.kotlin.iterator
import dev.riffle.kotlin.minusAssign
import dev.riffle.kotlin.pickOrNull
import dev.riffle.kotlin.picks
import dev.riffle.kotlin.plusAssign
import dev.riffle.kotlin.put
import dev.riffle.kotlin.random
import dev.riffle.kotlin.randomOrNull
import dev.riffle.kotlin.randomness
import dev.riffle.kotlin.set
import dev.riffle.kotlin.shuffleBagOf
import dev.riffle.kotlin.shuffleByWeight
import dev.riffle.kotlin.size
import dev.riffle.kotlin.toRandomList
import dev.riffle.kotlin.toRandomSet
import dev.riffle.kotlin.toShuffleBag
import dev.riffle.kotlin.toWeightedBag
import dev.riffle.kotlin.toWeightedMap
import dev.riffle.kotlin.weightedMapOf
import dev.riffle.kotlin.weightedSample
import dev.riffle.random.SplitMix64
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import kotlin.random.Random

class VerbsTest {
    @Test
    fun `a weighted map takes any number, and has the verbs of a bag`() {
        val loot = weightedMapOf("dust" to 0, seed = 1)
        loot["coins"] = 3
        loot += "crown" to 1.5f
        val rare = loot.pickOrNull { it != "coins" }
        val pieces = shuffleBagOf("I", "O", "T", gap = 1, seed = 1)
        val byLength = listOf("a", "bb").toWeightedBag(seed = 1) { it.length }
        assertThat(listOf(rare, loot.totalWeight(), byLength.totalWeight())).containsExactly("crown", 4.5, 3.0)
        assertThat(pieces.picks().take(3).toSet()).containsOnly("I", "O", "T")
        assertThat(loot.picks().take(50).toSet() + loot.random(Random(1))).containsOnly("coins", "crown")
        assertThat(loot.draws().toList()).containsExactlyInAnyOrder("coins", "crown")
        assertThat(listOf(loot.randomOrNull(), loot.drawOrNull(), loot.drawOrNull { true })).containsOnlyNulls()
    }

    @Test
    fun `maps with primitive keys have the same verbs`() {
        val hosts = intArrayOf(80, 443).toWeightedMap(seed = 1) { it / 100 }
        hosts[8080] = 1
        hosts += 22 to 2L
        hosts -= 443
        assertThat(hosts.drawOrNull { it > 50 }).isEqualTo(8080)
        assertThat(hosts.draws().toList()).containsExactly(22)
        val names = buildLongRandomMap<String>(randomness(1)) { this += 7L to "seven" }
        for ((id, name) in names) assertThat(names.random(Random(1)).toPair()).isEqualTo(id to name)
        assertThat(names.draws().map { it.value }.toList()).containsExactly("seven")
    }

    @Test
    fun `a seed and its source make the same container`() {
        val source = randomness(seed = 5, onIteration = true)
        val words = ('a'..'z').map { "$it" }
        assertThat(
            words.toRandomList(seed = 5, onIteration = true).toList(),
        ).isEqualTo(words.toRandomList(source).toList())
        assertThat((1..30).toRandomSet(seed = 5).toString()).isEqualTo((1..30).toRandomSet(randomness(5)).toString())
        assertThat(words.weightedSample(5, seed = 5) { 1 }).isEqualTo(words.weightedSample(5, randomness(5)) { 1.0 })
        assertThat(
            doubleShuffleBagOf(0.5, 1.5, seed = 5).next(),
        ).isEqualTo(doubleArrayOf(0.5, 1.5).toShuffleBag(seed = 5).next())
    }

    @Test
    fun `shuffles by weight put weight 0 last`() {
        val list = mutableListOf("", "a", "bb").apply { shuffleByWeight(SplitMix64(1)) { it.length } }
        val array = longArrayOf(0, 1, 2).apply { shuffleByWeight(SplitMix64(1)) { it } }
        assertThat(list.map { it.length.toLong() }).isEqualTo(array.toList()).endsWith(0)
    }

    @Test
    fun `each piece comes once in seven, and never twice in a row`() {
        val pieces = pieces(1).take(700).toList()
        assertThat(pieces.chunked(7)).allMatch { it.toSet().size == 7 }
        assertThat(pieces.zipWithNext()).noneMatch { (a, b) -> a == b }
    }
}
