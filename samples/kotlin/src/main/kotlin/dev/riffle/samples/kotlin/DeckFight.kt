// This sample plays a deck-building fight, with a computer player that looks ahead and a save in the middle.
package dev.riffle.samples.kotlin

import dev.riffle.algorithm.Algorithms
import dev.riffle.container.Deck
import dev.riffle.container.ShuffleBag
import dev.riffle.kotlin.copy
import dev.riffle.kotlin.randomByWeight
import dev.riffle.kotlin.riffleSerializers
import dev.riffle.kotlin.toShuffleBag
import dev.riffle.kotlin.toShuffledDeck
import dev.riffle.random.Randomness
import dev.riffle.random.SplitMixRandom
import kotlinx.serialization.Contextual
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json

internal enum class Skill(val damage: Int = 0, val block: Int = 0, val draws: Int = 0) {
    STRIKE(damage = 6),
    DEFEND(block = 6),
    FEINT(damage = 3, draws = 1),
    SMASH(damage = 11),

    /** A wound does nothing, and clogs the deck. */
    WOUND,
}

internal enum class Intent { ATTACK, MAUL, REST }

/** The hero's blows land on a random enemy, and more often on a large one. */
@Serializable
internal data class Enemy(val name: String, val size: Int, var health: Int)

/** A deck-building fight. Each turn the hero draws four cards and plays two, and then the enemies act. */
@Serializable
internal data class Fight(
    @Contextual val dice: SplitMixRandom,
    @Contextual val drawPile: Deck<Skill>,
    @Contextual val intents: ShuffleBag<Intent>,
    val enemies: MutableList<Enemy>,
    val hand: MutableList<Skill> = mutableListOf(),
    val discards: MutableList<Skill> = mutableListOf(),
    var health: Int = 40,
    var block: Int = 0,
    var played: Int = 0,
) {
    val isOver: Boolean get() = health <= 0 || enemies.isEmpty()

    /** What the enemies will do at the end of this turn, which the player may see. */
    val nextIntent: Intent get() = intents.peek(1).single()

    fun play(card: Skill) {
        hand -= card
        block += card.block
        hand += drawPile.drawUpTo(card.draws, discards)
        discards += card
        if (card.damage > 0) {
            enemies.randomByWeight(dice) { it.size }.health -= card.damage
            enemies.removeAll { it.health <= 0 }
        }
        if (++played % 2 == 0 && !isOver) endTurn()
    }

    private fun endTurn() {
        when (intents.next()) {
            Intent.ATTACK -> health -= (enemies.sumOf { it.size + dice.nextInt(4) } - block).coerceAtLeast(0)
            Intent.MAUL -> drawPile.putAnywhere(Skill.WOUND)
            Intent.REST -> enemies.forEach { it.health++ }
        }
        block = 0
        discards += hand
        hand.clear()
        hand += drawPile.draw(4, discards)
    }

    /** Returns one way that the fight might stand. It keeps what the player can see, and shuffles the draw pile. */
    fun imagine(seed: Long): Fight = copy(
        dice = SplitMixRandom(seed),
        drawPile = drawPile.copy(seed = seed).apply { shuffle() },
        // The next intent is on show, so it must stay. A snapshot keeps the later ones too, which helps the computer.
        intents = intents.snapshot(),
        enemies = enemies.mapTo(mutableListOf()) { it.copy() },
        hand = hand.toMutableList(),
        discards = discards.toMutableList(),
    )
}

internal fun newFight(seed: Long): Fight {
    val dice = SplitMixRandom(seed)
    val cards = List(4) { Skill.STRIKE } + List(4) { Skill.DEFEND } + Skill.FEINT + Skill.SMASH
    val drawPile = cards.toShuffledDeck(Randomness.from(dice.child("cards")))
    val intents = mapOf(Intent.ATTACK to 3, Intent.MAUL to 1, Intent.REST to 1)
        .toShuffleBag(randomness = Randomness.from(dice.child("intents")))
    val enemies = mutableListOf(Enemy("ogre", 6, 45), Enemy("wolf", 3, 20), Enemy("rat", 1, 8))
    return Fight(dice, drawPile, intents, enemies, hand = drawPile.draw(4))
}

/** The computer player tries each card in twenty imagined fights, and takes the one that ends best. */
internal fun Fight.bestCard(): Skill = hand.distinct().maxBy { card ->
    (0L..<20).sumOf { trial ->
        imagine(trial).apply {
            play(card)
            while (!isOver) play(Algorithms.pick(hand, dice))
        }.run { health - enemies.sumOf { it.health } }
    }
}

/** Lets the computer play up to a number of cards, and returns a line for each. */
internal fun Fight.autoplay(cards: Int = Int.MAX_VALUE): List<String> = buildList {
    while (size < cards && !isOver) {
        val card = bestCard()
        add("at $health health, expecting $nextIntent: $card from $hand")
        play(card)
    }
}

private val json = Json { serializersModule = riffleSerializers }

/** Plays a fight, which is saved and opened again after three turns. */
internal fun fightWithASave(seed: Long): List<String> {
    val fight = newFight(seed)
    val firstHalf = fight.autoplay(cards = 6)
    val save = json.encodeToString(fight)
    return firstHalf + json.decodeFromString<Fight>(save).autoplay()
}
