package dev.riffle.samples.kotlin

import dev.riffle.kotlin.buildDoubleWeightedMap
import dev.riffle.kotlin.buildLongRandomMap
import dev.riffle.kotlin.buildRandomMap
import dev.riffle.kotlin.buildWeightedMap
import dev.riffle.kotlin.contains
import dev.riffle.kotlin.get
import dev.riffle.kotlin.intRandomMapOf
import dev.riffle.kotlin.intWeightedMapOf
import dev.riffle.kotlin.randomMapOf
import dev.riffle.kotlin.set
import dev.riffle.kotlin.size
import dev.riffle.kotlin.toRandomMap
import dev.riffle.kotlin.toWeightedMap
import dev.riffle.kotlin.weightedMapOf
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

class MapsTest {
    @Test
    fun mapsAreIndexedAndTheirEntriesDestructure() {
        val ages = randomMapOf("Ann" to 31)
        ages["Bob"] = 45
        val (name, age) = ages.pickEntry()
        val loot = weightedMapOf("coins" to 70, "crown" to 1)
        loot["coins"] = 0.0

        assertEquals(ages[name], age)
        assertEquals("crown", loot.random())
        assertEquals(mapOf("Ann" to 31, "Bob" to 45).toRandomMap(), ages)
        assertEquals(mapOf("coins" to 0, "crown" to 1).toWeightedMap(), loot)
        assertEquals(ages, buildRandomMap<String, Int>(seed = 1) { putAll(ages) })
        assertEquals(loot, buildWeightedMap<String>(onIteration = true) { putAll(loot) })
    }

    @Test
    fun primitiveKeysWorkAlike() {
        val names = intRandomMapOf(1 to "one")
        names[2] = "two"
        val (key, name) = names.drawEntry()
        assertEquals(listOf(null, false, 1), listOf(names[key], key in names, names.size))
        assertEquals(if (key == 1) "one" else "two", name)

        val hosts = intWeightedMapOf(1 to 2)
        hosts[1] += 0.5
        hosts[7] += 1.0
        assertEquals(listOf(3.5, true, 2), listOf(hosts.totalWeight(), 7 in hosts, hosts.size))
        assertEquals("a", buildLongRandomMap<String> { this[1L] = "a" }[1L])
        assertEquals(0.5, buildDoubleWeightedMap { this[0.5] = 1.0 }.random())
    }
}
