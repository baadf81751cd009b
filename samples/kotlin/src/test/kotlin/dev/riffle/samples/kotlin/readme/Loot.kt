package dev.riffle.samples.kotlin.readme

import dev.riffle.kotlin.lootTable
import dev.riffle.random.SplitMixRandom

fun main() {
    val chest = lootTable<String> {
        drop("coin", 10..50)
        oneOf(rolls = 1..3) {
            "potion" weighs 3
            weight(1) { drop("arrow", 5..9) }
        }
        chance(0.01) { drop("crown") }
    }
    println(chest.roll(SplitMixRandom(42)))
    println(chest)
}
