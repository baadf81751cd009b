package dev.riffle.samples.kotlin

import dev.riffle.container.Deck
import dev.riffle.kotlin.randomByWeight
import dev.riffle.kotlin.riffleSerializers
import dev.riffle.kotlin.sample
import dev.riffle.kotlin.shuffleBagOf
import dev.riffle.kotlin.toShuffledDeck
import dev.riffle.random.Randomness
import dev.riffle.random.SplitMixRandom
import kotlinx.serialization.Contextual
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import kotlin.random.Random
import kotlin.random.asKotlinRandom

/** Runs the Kotlin calls of docs/porting.md. */
class PortingPageTest {
    private class Mob(val threat: Int)

    @Serializable
    class Game(@Contextual val dice: SplitMixRandom, @Contextual val deck: Deck<Int>)

    fun newGame(seed: Long): Game {
        val dice = SplitMixRandom(seed)
        return Game(dice, (1..52).toShuffledDeck(Randomness.from(dice.child("deck"))))
    }

    private fun Game.turn() = listOf(dice.nextInt(1, 7), deck.shuffle(), deck.draw(5))

    @Test
    fun `both columns give legal choices`() {
        val random = Random(1)
        val dice = SplitMixRandom(1)
        val mobs = List(9) { Mob(threat = it) }
        val cards = (1..52).toList()
        assertThat(mobs).contains(mobs.random(random), mobs.random(dice.asKotlinRandom()))
        assertThat(mobs.randomByWeight(dice) { it.threat }.threat).isPositive()
        for (three in listOf(mobs.shuffled(random).take(3), mobs.sample(3, Randomness.from(dice)))) {
            assertThat(three.toSet()).hasSize(3)
        }
        assertThat(cards.toShuffledDeck(seed = 1)).hasSameElementsAs(ArrayDeque(cards.shuffled(random)))
        val pieces = shuffleBagOf("I", "O", "T", seed = 1)
        assertThat(List(3) { pieces.next() }).containsExactlyInAnyOrder("I", "O", "T")
    }

    @Test
    fun `a save resumes and a seed replays`() {
        val game = newGame(42)
        val first = game.turn()

        val json = Json { serializersModule = riffleSerializers }
        val save: String = json.encodeToString(game)
        val resumed: Game = json.decodeFromString(save) // rolls and draws what game would

        assertThat(resumed.turn()).isEqualTo(game.turn())
        assertThat(newGame(42).turn()).isEqualTo(first)
    }
}
