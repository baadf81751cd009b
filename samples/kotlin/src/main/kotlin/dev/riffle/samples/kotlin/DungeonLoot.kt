// This sample builds a dungeon's nested loot tables, and compares their computed odds with real rolls.
package dev.riffle.samples.kotlin

import dev.riffle.kotlin.lootTable
import dev.riffle.loot.LootTable
import dev.riffle.random.SplitMixRandom
import java.util.Locale

private val gems = lootTable<String> {
    oneOf {
        "ruby" weighs 3
        "diamond" weighs 1
    }
}

private val goblin = lootTable<String> {
    drop("coin", 0..4)
    chance(0.25) { drop("arrow", 2..5) }
}

private fun chest(floor: Int) = lootTable<String> {
    drop("coin", 10..20 * floor)
    oneOf(rolls = 1..3) {
        "potion" weighs 6
        gems weighs floor
        weight(2) { drop("arrow", 5..9) }
        weight(3) {}
    }
    if (floor >= 3) chance(0.01) { drop("crown") }
}

private val lair = lootTable<String> {
    times(2..4) { include(goblin) }
    include(chest(floor = 3))
    drop("dragon scale")
}

/** The tables of a dungeon, by name. */
internal val dungeonLoot: Map<String, LootTable<String>> =
    mapOf("a goblin" to goblin, "a chest on the first floor" to chest(floor = 1), "the dragon's lair" to lair)

/** What a number of rolls gave of one item: how many of them had it, and its total count. */
internal data class Haul(val rolls: Int, val count: Long)

internal fun LootTable<String>.hauls(rolls: Int, seed: Long): Map<String, Haul> {
    val dice = SplitMixRandom(seed)
    val hauls = items().associateWithTo(LinkedHashMap()) { Haul(0, 0) }
    repeat(rolls) {
        for ((item, count) in roll(dice)) {
            val before = hauls.getValue(item)
            hauls[item] = Haul(before.rolls + 1, before.count + count)
        }
    }
    return hauls
}

/** Returns the table's computed odds beside the counts of 100,000 rolls. */
internal fun LootTable<String>.oddsBesideCounts(seed: Long): String {
    val heading = "  item            chance  rolls with it  expected count  total count"
    val lines = hauls(100_000, seed).map { (item, haul) ->
        "  %-14s %7.5f %,14d %15.5f %,12d".format(
            Locale.ROOT,
            item,
            chanceOf(item),
            haul.rolls,
            expectedCount(item),
            haul.count,
        )
    }
    return (listOf(heading) + lines).joinToString("\n")
}
