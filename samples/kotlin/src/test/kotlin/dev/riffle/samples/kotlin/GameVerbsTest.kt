package dev.riffle.samples.kotlin

import dev.riffle.algorithm.Algorithms
import dev.riffle.api.RandomCollection
import dev.riffle.container.IntWeightedBag
import dev.riffle.kotlin.copy
import dev.riffle.kotlin.deckOf
import dev.riffle.kotlin.drawOrNull
import dev.riffle.kotlin.draws
import dev.riffle.kotlin.intWeightedBagOf
import dev.riffle.kotlin.longRandomMapOf
import dev.riffle.kotlin.picks
import dev.riffle.kotlin.randomByWeight
import dev.riffle.kotlin.randomByWeightOrNull
import dev.riffle.kotlin.randomKeyByWeight
import dev.riffle.kotlin.randomOrNull
import dev.riffle.kotlin.shuffleBagOf
import dev.riffle.kotlin.toIntShuffleBag
import dev.riffle.kotlin.toShuffleBag
import dev.riffle.kotlin.toShuffledDeck
import dev.riffle.kotlin.weightedMapOf
import dev.riffle.random.SeedScope
import dev.riffle.random.SplitMix64
import dev.riffle.random.SplitMixRandom
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import kotlin.random.Random

/** Picks from held collections, decks and look-ahead, as Kotlin sees them. */
class GameVerbsTest {
    private class Mob(val threat: Int)

    @Test
    fun `the manual's example`() {
        val mobs = listOf(Mob(0), Mob(2))
        val dice = SplitMixRandom(1)

        val target = mobs.randomByWeight(dice) { it.threat }
        val weather = mapOf("sun" to 3, "rain" to 1).randomKeyByWeight(dice)
        val deck = (1..52).toShuffledDeck(seed = 1)
        val pieces = mapOf("I" to 1, "O" to 2).toShuffleBag()

        assertThat(target).isSameAs(mobs[1])
        assertThat(weather).isIn("sun", "rain")
        assertThat(
            deck,
        ).hasSize(52).isEqualTo((1..52).asSequence().toShuffledDeck(seed = 1)).isNotEqualTo((1..52).toList())
        assertThat(pieces.items()).containsExactlyInAnyOrder("I", "O", "O")
        assertThat("I" in pieces && "T" !in pieces).isTrue()
    }

    @Test
    fun `every receiver and generator gives Java's pick`() {
        val list = listOf(0, 1, 2, 3)
        for (seed in 1L..20) {
            val picks = listOf(
                list.randomByWeight(SplitMix64(seed)) { it },
                list.asSequence().asIterable().randomByWeightOrNull(SplitMix64(seed)) { it.toLong() },
                list.toTypedArray().randomByWeight(SplitMixRandom(seed)) { it.toFloat() },
                list.toTypedArray().randomByWeightOrNull(SplitMixRandom(seed)) { it },
                list.toIntArray().randomByWeight(SplitMix64(seed)) { it },
                longArrayOf(0, 1, 2, 3).randomByWeight(SplitMixRandom(seed)) { it }.toInt(),
                doubleArrayOf(0.0, 1.0, 2.0, 3.0).randomByWeightOrNull(SplitMix64(seed)) { it }?.toInt(),
                list.associateWith { it }.randomKeyByWeight(SplitMix64(seed)),
            )
            assertThat(picks).containsOnly(Algorithms.pickByWeight(list, { it.toDouble() }, SplitMix64(seed)))
            val words = Random(seed)
            assertThat(list.randomByWeight(Random(seed)) { it })
                .isEqualTo(Algorithms.pickByWeight(list, { it.toDouble() }) { words.nextLong() })
        }
    }

    @Test
    fun `a pick with no generator replays under the root seed`() {
        fun picks(seed: Long) = SeedScope.open(seed).use {
            List(30) { listOf(1, 2).randomByWeight { it } to mapOf(1 to 1, 2 to 0.5).randomKeyByWeight() }
        }
        assertThat(picks(1)).isEqualTo(picks(1)).isNotEqualTo(picks(2))
    }

    @Test
    fun `null is an element, and the result only where there is nothing to pick`() {
        val dice = SplitMixRandom(1)
        val gaps: List<String?> = listOf(null)
        val picked: List<String?> = listOf(
            Algorithms.pick(gaps, dice),
            Algorithms.pick(arrayOf<String?>(null), dice),
            Algorithms.pickByWeight(gaps, { 1.0 }, dice),
            gaps.randomByWeight { 1 },
            listOf("a").randomByWeightOrNull { 0 },
            emptyArray<String>().randomByWeightOrNull(Random(1)) { 1 },
        )
        assertThat(picked + Algorithms.sample(gaps, 1, dice)).containsOnlyNulls()
        val found: String? = Algorithms.pickWhere(gaps + "a", { it != null }, dice).orElse(null)
        assertThat(found).isEqualTo("a")
        assertThrows<NoSuchElementException> { listOf("a").randomByWeight { 0 } }
        assertThat(assertThrows<IllegalArgumentException> { listOf(1, -2).randomByWeightOrNull { it } })
            .hasMessageContaining("-2.0 at index 1")
    }

    @Test
    fun `a deck keeps the given order, and its own seed serves Kotlin's names`() {
        fun play() = deckOf(1, 2, 3, 4, 5, 6, seed = 1).run {
            assertThat(listOf(drawOrNull()) + draws().take(1)).containsExactly(1, 2)
            shuffle()
            List(9) { random() } + List(9) { randomOrNull() } + picks().take(9) + this
        }
        assertThat(play()).isEqualTo(play())
        assertThat(listOf(deckOf<Int>().drawOrNull(), deckOf<Int>().randomOrNull())).containsOnlyNulls()
    }

    @Test
    fun `a copy with a named seed and a snapshot keep their type`() {
        val cards: CardRandomList = CardRandomList(newDeck(1)).copy(seed = 1).snapshot()
        val declared: RandomCollection<Card> = (cards as RandomCollection<Card>).copy(seed = 2)
        assertThat(declared.draw(9)).isEqualTo(cards.copy(2).draw(9))
        val bag: IntWeightedBag = intWeightedBagOf(1 to 1, 2 to 2).run { copy(seed = 1) }
        assertThat(bag.copy(seed = 3).pick(30)).isEqualTo(bag.copy(3).pick(30))
        assertThat(weightedMapOf("a" to 1).copy(seed = 1).pick()).isEqualTo("a")
        assertThat(longRandomMapOf(1L to "a").copy(seed = 1)[1]).isEqualTo("a")
        assertThat(deckOf("a", "b").copy(seed = 1).draw()).isEqualTo("a")
        assertThat(shuffleBagOf("a").copy(seed = 1).next()).isEqualTo("a")
    }

    @Test
    fun `the values of a map are counts in a shuffle bag`() {
        val bag = mapOf(4 to 2, 5 to 0, 6 to 1).toIntShuffleBag(seed = 1)
        assertThat(bag.copy(seed = 2).peek(3)).containsExactlyInAnyOrder(4, 4, 6)
        assertThat(4 in bag && 5 !in bag).isTrue()
        assertThat(assertThrows<IllegalArgumentException> { mapOf("a" to -1).toShuffleBag(seed = 1) })
            .hasMessage("the count of a is negative: -1")
        assertThrows<IllegalArgumentException> { mapOf("a" to Int.MAX_VALUE, "b" to 9).toShuffleBag() }
    }
}
