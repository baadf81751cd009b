// This file has the picks by weight from the collections that a program already holds.
@file:Suppress("UNCHECKED_CAST")

package dev.riffle.kotlin

import dev.riffle.algorithm.internal.HeldPicks
import dev.riffle.random.internal.RandomSource
import dev.riffle.random.internal.Seeds
import dev.riffle.random.internal.Sources
import dev.riffle.random.internal.SplitMixSource
import java.util.function.ToDoubleFunction
import java.util.random.RandomGenerator
import kotlin.random.Random

// Each verb takes no generator, Kotlin's, or Java's. The overload for java.util.Random names no type that Android
// lacks before API 35. They are inline so that no weight is boxed.

/** Does every pick by weight. Programs have inlined calls of it, so its signature is permanent. */
@PublishedApi
internal fun <T> chooseByWeight(values: Iterable<T>, random: Any?, orNull: Boolean, weight: ToDoubleFunction<T>): T? {
    val source = when (random) {
        null -> SplitMixSource(Seeds.next())
        is Random -> KotlinSource(random)
        else -> Sources.wrap(random)
    }
    return HeldPicks.pickByWeight(values as? Collection<T> ?: values.toList(), weight, source, orNull)
}

/** Wraps a Kotlin generator. Kotlin's own adaptor would read the clock each time that it is made. */
private class KotlinSource(private val random: Random) : RandomSource(false) {
    override fun nextLong(): Long = random.nextLong()
}

/** Picks an element by its [weight]. The pick replays under the root seed. */
public inline fun <T> Iterable<T>.randomByWeight(crossinline weight: (T) -> Number): T =
    chooseByWeight(this, null, false) { weight(it).toDouble() } as T

/** Picks an element by its [weight]. */
public inline fun <T> Iterable<T>.randomByWeight(random: Random, crossinline weight: (T) -> Number): T =
    chooseByWeight(this, random, false) { weight(it).toDouble() } as T

/** Picks an element by its [weight]. */
public inline fun <T> Iterable<T>.randomByWeight(random: java.util.Random, crossinline weight: (T) -> Number): T =
    chooseByWeight(this, random, false) { weight(it).toDouble() } as T

/** Picks an element by its [weight]. */
public inline fun <T> Iterable<T>.randomByWeight(random: RandomGenerator, crossinline weight: (T) -> Number): T =
    chooseByWeight(this, random, false) { weight(it).toDouble() } as T

/** Picks an element by its [weight], or returns null if none has a weight above 0. The pick replays under the root seed. */
public inline fun <T> Iterable<T>.randomByWeightOrNull(crossinline weight: (T) -> Number): T? =
    chooseByWeight(this, null, true) { weight(it).toDouble() }

/** Picks an element by its [weight], or returns null if none has a weight above 0. */
public inline fun <T> Iterable<T>.randomByWeightOrNull(random: Random, crossinline weight: (T) -> Number): T? =
    chooseByWeight(this, random, true) { weight(it).toDouble() }

/** Picks an element by its [weight], or returns null if none has a weight above 0. */
public inline fun <T> Iterable<T>.randomByWeightOrNull(
    random: java.util.Random,
    crossinline weight: (T) -> Number,
): T? = chooseByWeight(this, random, true) { weight(it).toDouble() }

/** Picks an element by its [weight], or returns null if none has a weight above 0. */
public inline fun <T> Iterable<T>.randomByWeightOrNull(random: RandomGenerator, crossinline weight: (T) -> Number): T? =
    chooseByWeight(this, random, true) { weight(it).toDouble() }

/** Picks an element by its [weight]. The pick replays under the root seed. */
public inline fun <T> Array<out T>.randomByWeight(crossinline weight: (T) -> Number): T =
    chooseByWeight(asList(), null, false) { weight(it).toDouble() } as T

/** Picks an element by its [weight]. */
public inline fun <T> Array<out T>.randomByWeight(random: Random, crossinline weight: (T) -> Number): T =
    chooseByWeight(asList(), random, false) { weight(it).toDouble() } as T

/** Picks an element by its [weight]. */
public inline fun <T> Array<out T>.randomByWeight(random: java.util.Random, crossinline weight: (T) -> Number): T =
    chooseByWeight(asList(), random, false) { weight(it).toDouble() } as T

/** Picks an element by its [weight]. */
public inline fun <T> Array<out T>.randomByWeight(random: RandomGenerator, crossinline weight: (T) -> Number): T =
    chooseByWeight(asList(), random, false) { weight(it).toDouble() } as T

/** Picks an element by its [weight], or returns null if none has a weight above 0. The pick replays under the root seed. */
public inline fun <T> Array<out T>.randomByWeightOrNull(crossinline weight: (T) -> Number): T? =
    chooseByWeight(asList(), null, true) { weight(it).toDouble() }

/** Picks an element by its [weight], or returns null if none has a weight above 0. */
public inline fun <T> Array<out T>.randomByWeightOrNull(random: Random, crossinline weight: (T) -> Number): T? =
    chooseByWeight(asList(), random, true) { weight(it).toDouble() }

/** Picks an element by its [weight], or returns null if none has a weight above 0. */
public inline fun <T> Array<out T>.randomByWeightOrNull(
    random: java.util.Random,
    crossinline weight: (T) -> Number,
): T? = chooseByWeight(asList(), random, true) { weight(it).toDouble() }

/** Picks an element by its [weight], or returns null if none has a weight above 0. */
public inline fun <T> Array<out T>.randomByWeightOrNull(
    random: RandomGenerator,
    crossinline weight: (T) -> Number,
): T? = chooseByWeight(asList(), random, true) { weight(it).toDouble() }

/** Picks a key by its value, which is its weight. The pick replays under the root seed. */
public fun <K> Map<out K, Number>.randomKeyByWeight(): K = entries.randomByWeight { it.value }.key

/** Picks a key by its value, which is its weight. */
public fun <K> Map<out K, Number>.randomKeyByWeight(random: Random): K = entries.randomByWeight(random) { it.value }.key

/** Picks a key by its value, which is its weight. */
public fun <K> Map<out K, Number>.randomKeyByWeight(random: java.util.Random): K =
    entries.randomByWeight(random) { it.value }.key

/** Picks a key by its value, which is its weight. */
public fun <K> Map<out K, Number>.randomKeyByWeight(random: RandomGenerator): K =
    entries.randomByWeight(random) { it.value }.key
