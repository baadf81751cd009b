// This file has copy(seed = 1) for the containers of objects.
@file:Suppress("EXTENSION_SHADOWED_BY_MEMBER", "UNCHECKED_CAST")

package dev.riffle.kotlin

import dev.riffle.api.RandomCollection
import dev.riffle.api.RandomMapping
import dev.riffle.api.WeightedMapping
import dev.riffle.container.Deck
import dev.riffle.container.ShuffleBag

// Kotlin cannot name an argument of a Java method, so each of these allows `copy(seed = 1)` and calls the member.

/** Returns a copy whose choices follow from a [seed]. */
public fun <C : RandomCollection<*>> C.copy(seed: Long): C = copy(seed) as C

/** Returns a copy whose choices follow from a [seed]. */
public fun <C : RandomMapping<*, *>> C.copy(seed: Long): C = copy(seed) as C

/** Returns a copy whose choices follow from a [seed]. */
public fun <C : WeightedMapping<*>> C.copy(seed: Long): C = copy(seed) as C

/** Returns a copy whose choices follow from a [seed]. */
public fun <E : Any> ShuffleBag<E>.copy(seed: Long): ShuffleBag<E> = copy(seed)

/** Returns a copy whose choices follow from a [seed]. */
public fun <E : Any> Deck<E>.copy(seed: Long): Deck<E> = copy(seed)
