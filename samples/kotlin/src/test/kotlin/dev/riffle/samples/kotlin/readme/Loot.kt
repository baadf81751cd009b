package dev.riffle.samples.kotlin.readme

import dev.riffle.kotlin.set
import dev.riffle.kotlin.weightedMapOf

fun main() {
    val loot = weightedMapOf("coins" to 6, "potion" to 3, "crown" to 1, seed = 42)
    println(loot.pick(6))
    loot["coins"] = 0
    println(loot.pick(6))
}
