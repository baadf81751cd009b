// This file has the factories and operators of decks.
package dev.riffle.kotlin

import dev.riffle.container.Deck
import dev.riffle.random.Randomness

/** Returns a deck of the cards in their order, with the first on top. */
public fun <E : Any> deckOf(vararg cards: E, randomness: Randomness = Randomness.unseeded()): Deck<E> =
    Deck(cards.asList(), randomness)

/** Returns a deck of the cards in their order, with a [seed]. */
public fun <E : Any> deckOf(vararg cards: E, seed: Long): Deck<E> = Deck(cards.asList(), randomness(seed))

/** Returns a deck of the elements in random order. */
public fun <E : Any> Iterable<E>.toShuffledDeck(randomness: Randomness = Randomness.unseeded()): Deck<E> =
    Deck.shuffled(toList(), randomness)

/** Returns a deck of the elements in random order, with a [seed]. */
public fun <E : Any> Iterable<E>.toShuffledDeck(seed: Long): Deck<E> = toShuffledDeck(randomness(seed))

/** Returns a deck of the elements in random order. */
public fun <E : Any> Array<out E>.toShuffledDeck(randomness: Randomness = Randomness.unseeded()): Deck<E> =
    Deck.shuffled(asList(), randomness)

/** Returns a deck of the elements in random order, with a [seed]. */
public fun <E : Any> Array<out E>.toShuffledDeck(seed: Long): Deck<E> = toShuffledDeck(randomness(seed))

/** Returns a deck of the elements in random order. */
public fun <E : Any> Sequence<E>.toShuffledDeck(randomness: Randomness = Randomness.unseeded()): Deck<E> =
    Deck.shuffled(toList(), randomness)

/** Returns a deck of the elements in random order, with a [seed]. */
public fun <E : Any> Sequence<E>.toShuffledDeck(seed: Long): Deck<E> = toShuffledDeck(randomness(seed))

/** Draws the top card, or returns null if the deck is empty. */
public fun <E : Any> Deck<E>.drawOrNull(): E? = if (isEmpty()) null else draw()

/** Picks a card with the deck's own randomness, or returns null if the deck is empty. */
public fun <E : Any> Deck<E>.randomOrNull(): E? = if (isEmpty()) null else pick()

/** Returns a sequence that picks for as long as there is a card. */
public fun <E : Any> Deck<E>.picks(): Sequence<E> = generateSequence { randomOrNull() }

/** Returns a sequence that draws each card from the top as it is asked for, until the deck is empty. */
public fun <E : Any> Deck<E>.draws(): Sequence<E> = generateSequence { drawOrNull() }
