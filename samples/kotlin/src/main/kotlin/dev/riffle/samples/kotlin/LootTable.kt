package dev.riffle.samples.kotlin

import dev.riffle.api.WeightedCollection
import dev.riffle.kotlin.buildWeightedBag
import dev.riffle.kotlin.random

/** A loot table whose rare item gets likelier with each miss, and can be found only once. */
internal class LootTable(seed: Long? = null) {
    private val loot: WeightedCollection<String> = buildWeightedBag(seed) {
        add("coins", 70.0)
        add("potion", 29.0)
    }

    private val crown = loot.add("crown", 1.0)

    fun openChest(): String {
        val item = loot.random()
        when {
            item == "crown" -> loot.erase(crown)
            loot.containsHandle(crown) -> loot.setWeight(crown, loot.weight(crown) * 1.1)
        }
        return item
    }
}
