// Template IntHeldPicks.kt: the build generates the Long and Double files from it.
// This file has the picks by weight from an IntArray.
package dev.riffle.kotlin

import java.util.random.RandomGenerator
import kotlin.random.Random

/** Picks an element by its [weight]. The pick replays under the root seed. */
public inline fun IntArray.randomByWeight(crossinline weight: (Int) -> Number): Int = asList().randomByWeight(weight)

/** Picks an element by its [weight]. */
public inline fun IntArray.randomByWeight(random: Random, crossinline weight: (Int) -> Number): Int =
    asList().randomByWeight(random, weight)

/** Picks an element by its [weight]. */
public inline fun IntArray.randomByWeight(random: java.util.Random, crossinline weight: (Int) -> Number): Int =
    asList().randomByWeight(random, weight)

/** Picks an element by its [weight]. */
public inline fun IntArray.randomByWeight(random: RandomGenerator, crossinline weight: (Int) -> Number): Int =
    asList().randomByWeight(random, weight)

/** Picks an element by its [weight], or returns null if none has a weight above 0. The pick replays under the root seed. */
public inline fun IntArray.randomByWeightOrNull(crossinline weight: (Int) -> Number): Int? =
    asList().randomByWeightOrNull(weight)

/** Picks an element by its [weight], or returns null if none has a weight above 0. */
public inline fun IntArray.randomByWeightOrNull(random: Random, crossinline weight: (Int) -> Number): Int? =
    asList().randomByWeightOrNull(random, weight)

/** Picks an element by its [weight], or returns null if none has a weight above 0. */
public inline fun IntArray.randomByWeightOrNull(random: java.util.Random, crossinline weight: (Int) -> Number): Int? =
    asList().randomByWeightOrNull(random, weight)

/** Picks an element by its [weight], or returns null if none has a weight above 0. */
public inline fun IntArray.randomByWeightOrNull(random: RandomGenerator, crossinline weight: (Int) -> Number): Int? =
    asList().randomByWeightOrNull(random, weight)
