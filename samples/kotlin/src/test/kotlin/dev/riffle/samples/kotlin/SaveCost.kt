package dev.riffle.samples.kotlin

import dev.riffle.container.IntWeightedBag
import dev.riffle.kotlin.randomness
import dev.riffle.random.SplitMixRandom
import kotlinx.serialization.Serializable
import kotlin.math.exp
import kotlin.system.measureNanoTime

/** Returns a bag whose weights have all their digits, as computed ones do. */
internal fun largeBag(size: Int): IntWeightedBag {
    val dice = SplitMixRandom(1)
    return IntWeightedBag(randomness(1)).apply { repeat(size) { add(it, exp(6 * dice.nextDouble())) } }
}

/** Prints the bytes and the times of a bag's JSON, beside those of a plain list of its entries. */
internal object SaveCost {
    @Serializable
    private class Entry(val value: Int, val weight: Double, val handle: Long)

    @JvmStatic
    fun main(args: Array<String>) {
        for (size in listOf(100_000, 1_000_000)) {
            val bag = largeBag(size)
            val list = buildList { bag.forEachEntry { handle, value -> add(Entry(value, bag.weight(handle), handle)) } }
            val texts = listOf(plainJson.encodeToString(bag), plainJson.encodeToString(list))
            val jobs = listOf(
                { plainJson.encodeToString(bag) },
                { plainJson.encodeToString(list) },
                { plainJson.decodeFromString<IntWeightedBag>(texts[0]) },
                { plainJson.decodeFromString<List<Entry>>(texts[1]) },
            )
            // The jobs take turns, and the first four turns warm them up.
            val turns = List(11) { jobs.map { job -> measureNanoTime { job() } / 1_000_000 } }.drop(4)
            val (saveBag, saveList, openBag, openList) = jobs.indices.map { job -> turns.map { it[job] }.sorted()[3] }
            println("bag of $size: ${texts[0].length} bytes, saved in $saveBag ms, opened in $openBag ms")
            println("list of $size: ${texts[1].length} bytes, saved in $saveList ms, opened in $openList ms")
        }
    }
}
