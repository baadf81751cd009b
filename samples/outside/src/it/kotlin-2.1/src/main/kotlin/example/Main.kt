package example

import dev.riffle.container.WeightedBag
import dev.riffle.kotlin.buildIntRandomList
import dev.riffle.kotlin.lootTable
import dev.riffle.kotlin.plusAssign
import dev.riffle.kotlin.riffleSerializers
import dev.riffle.kotlin.sample
import dev.riffle.kotlin.weightedBagOf
import dev.riffle.random.SplitMixRandom
import kotlinx.serialization.encodeToString
import kotlinx.serialization.json.Json

/** Uses the Java API and the DSL, with no coroutines at hand. */
fun main() {
    check(KotlinVersion.CURRENT.minor == 1)
    val bag = WeightedBag<String>()
    bag.add("never", 0.0)
    bag += "always" to 1
    check(List(50) { bag.random() }.toSet() == setOf("always"))
    check(buildIntRandomList(seed = 1) { this += 1..6 }.sample(6).sum() == 21)
    check(sequenceOf(1, 2).sample(5).sum() == 3)
    check(lootTable<String> { oneOf(rolls = 2) { "coin" weighs 1 } }.roll() == mapOf("coin" to 2))
    saveAndResume()
}

/** Saves with the oldest kotlinx.serialization that Riffle supports. */
private fun saveAndResume() {
    val json = Json { serializersModule = riffleSerializers }
    val bag = weightedBagOf("coins" to 6, "potion" to 3, seed = 1)
    val copy = json.decodeFromString<WeightedBag<String>>(json.encodeToString(bag))
    check(copy.pick(40) == bag.pick(40))
    check(json.decodeFromString<WeightedBag<String>>("""{"elements":["crown"]}""").pick() == "crown")
    val dice = SplitMixRandom(1)
    check(json.decodeFromString<SplitMixRandom>(json.encodeToString(dice)).nextLong() == dice.nextLong())
}
