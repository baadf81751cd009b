// Template IntCopies.kt: the build generates the Long and Double files from it.
// This file has copy(seed = 1) for the Int containers.
@file:Suppress("EXTENSION_SHADOWED_BY_MEMBER", "UNCHECKED_CAST")

package dev.riffle.kotlin

import dev.riffle.api.RandomCollection
import dev.riffle.api.RandomMapping
import dev.riffle.api.WeightedMapping
import dev.riffle.container.IntShuffleBag

/** Returns a copy whose choices follow from a [seed]. */
public fun <C : RandomCollection.OfInt> C.copy(seed: Long): C = copy(seed) as C

/** Returns a copy whose choices follow from a [seed]. */
public fun <C : RandomMapping.OfInt<*>> C.copy(seed: Long): C = copy(seed) as C

/** Returns a copy whose choices follow from a [seed]. */
public fun <C : WeightedMapping.OfInt> C.copy(seed: Long): C = copy(seed) as C

/** Returns a copy whose choices follow from a [seed]. */
public fun IntShuffleBag.copy(seed: Long): IntShuffleBag = copy(seed)
