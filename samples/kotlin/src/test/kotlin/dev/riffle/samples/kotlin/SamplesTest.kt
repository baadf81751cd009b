package dev.riffle.samples.kotlin

import dev.riffle.api.ExecutionPolicy
import dev.riffle.random.SplitMix64
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.within
import org.assertj.core.api.Assertions.withinPercentage
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.nio.file.Path
import kotlin.io.path.readLines

class SamplesTest {
    @Test
    fun `a deal takes distinct cards from the deck, and replays`() {
        val deck = newDeck(1)
        val hands = deal(deck, players = 4, cards = 13)
        assertThat(hands.flatten()).hasSize(52).doesNotHaveDuplicates()
        assertThat(deck).isEmpty()
        assertThat(hands[winner(hands)]).contains(Card(14, Suit.SPADES))
        assertThat(deal(newDeck(1), 4, 13)).isEqualTo(hands).isNotEqualTo(deal(newDeck(2), 4, 13))
    }

    @Test
    fun `wolves and sheep are born and die, and a seed replays the meadow`() {
        fun history(seed: Long) = Meadow(seed).run { List(300) { step() } }
        val history = history(1)
        assertThat(history).isEqualTo(history(1)).isNotEqualTo(history(2))
        for (herd in listOf(Census::wolves, Census::sheep)) {
            val changes = history.map(herd).zipWithNext { before, after -> after - before }
            assertThat(changes).anyMatch { it > 0 }.anyMatch { it < 0 }
            assertThat(herd(history.last())).isPositive()
        }
    }

    /** The bounds are about five standard errors: at a chance of one half, and for the rare crown. */
    @Test
    fun `the dungeon's counts agree with its odds`() {
        for (table in dungeonLoot.values) {
            val lines = table.oddsBesideCounts(seed = 1).lines().drop(1)
            assertThat(lines).hasSameSizeAs(table.items())
            for (line in lines) {
                val (chance, rolls, expected, total) = line.split(Regex(" +")).takeLast(4).map {
                    it.replace(",", "").toDouble()
                }
                assertThat(rolls / 100_000).isCloseTo(chance, within(0.008))
                assertThat(total / 100_000).isCloseTo(expected, withinPercentage(15))
            }
        }
    }

    @Test
    fun `each test order is in one file, and a seed replays both`(@TempDir folder: Path) {
        fun files(seed: Long): List<List<String>> {
            writeTestOrders(folder, 1050, seed)
            return listOf("train.csv", "test.csv").map { folder.resolve(it).readLines().drop(1) }
        }
        val files = files(1)
        assertThat(files).isEqualTo(files(1)).isNotEqualTo(files(2))
        assertThat(files.map { it.size }).containsExactly(840, 210)
        assertThat(files.flatten().map { it.substringBefore(',').toInt() }.sorted()).isEqualTo((1..1050).toList())
    }

    @Test
    fun `a fight goes on alike after a save, and looking ahead changes nothing`() {
        for (seed in 1L..3) {
            val log = fightWithASave(seed)
            assertThat(log).hasSizeGreaterThan(6).isEqualTo(newFight(seed).autoplay())
            val blind = newFight(seed)
            for (line in log) {
                assertThat(line).startsWith("at ${blind.health} health").endsWith("from ${blind.hand}")
                blind.play(Skill.valueOf(line.substringAfter(": ").substringBefore(' ')))
            }
            assertThat(blind.isOver).isTrue()
        }
    }

    @Test
    fun `the computer wins more fights than a player who takes the first card`() {
        fun wins(play: Fight.() -> Unit) = (1L..20).count { newFight(it).apply(play).enemies.isEmpty() }
        assertThat(wins { autoplay() }).isGreaterThan(wins { while (!isOver) play(hand.first()) } + 5)
    }

    /** The bound is five standard errors. */
    @Test
    fun `pi comes out alike under any policy`() {
        assertThat(
            estimatePi(1_000_000, SplitMix64(1)),
        ).isCloseTo(Math.PI, within(0.0083)).isEqualTo(estimatePi(1_000_000, SplitMix64(1), ExecutionPolicy.SEQUENTIAL))
    }
}
