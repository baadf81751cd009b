package dev.riffle.samples.kotlin

import dev.riffle.api.WeightedMapping
import dev.riffle.kotlin.riffleSerializers
import dev.riffle.kotlin.weightedMapOf
import kotlinx.serialization.Contextual
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import java.nio.file.Path
import kotlin.io.path.readText
import kotlin.io.path.writeText

/** A game of ten rooms, each with a chest. Whatever is found becomes half as likely. */
@Serializable
internal class Dungeon(@Contextual val loot: WeightedMapping<String>, val found: MutableList<String>) {
    fun explore(rooms: Int): Dungeon = apply {
        repeat(rooms) {
            val item = loot.pick()
            loot[item] = loot.weight(item) / 2
            found += item
        }
    }
}

private val json = Json { serializersModule = riffleSerializers }

internal fun Dungeon.save(file: Path): Unit = file.writeText(json.encodeToString(this))

internal fun loadDungeon(file: Path): Dungeon = json.decodeFromString(file.readText())

internal fun newDungeon(seed: Long): Dungeon =
    Dungeon(weightedMapOf("coins" to 70, "potion" to 20, "sword" to 9, "crown" to 1, seed = seed), mutableListOf())

/** Returns what a game finds when it is played through, and when it is saved half-way and resumed. */
internal fun playTwice(seed: Long, file: Path): Pair<List<String>, List<String>> {
    newDungeon(seed).explore(5).save(file)
    return newDungeon(seed).explore(10).found to loadDungeon(file).explore(5).found
}
