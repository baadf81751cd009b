// This sample deals cards from a container that is generated for a data class.
package dev.riffle.samples.kotlin

import dev.riffle.api.RandomCollection
import dev.riffle.api.Randomized
import dev.riffle.kotlin.buildRandom
import dev.riffle.kotlin.draws
import kotlinx.serialization.Serializable

internal enum class Suit { CLUBS, DIAMONDS, HEARTS, SPADES }

@Serializable
@Randomized
internal data class Card(val rank: Int, val suit: Suit)

internal fun newDeck(seed: Long? = null): RandomCollection<Card> = buildRandom(::CardRandomList, seed) {
    for (suit in Suit.entries) {
        for (rank in 2..14) emplace(rank, suit)
    }
}

internal fun deal(deck: RandomCollection<Card>, players: Int, cards: Int): List<List<Card>> = List(players) {
    deck.draws().take(cards).toList()
}

private val Card.strength: Int
    get() = rank * Suit.entries.size + suit.ordinal

/** Returns the player who holds the highest card. */
internal fun winner(hands: List<List<Card>>): Int = hands.indices.maxBy { hands[it].maxOf(Card::strength) }
