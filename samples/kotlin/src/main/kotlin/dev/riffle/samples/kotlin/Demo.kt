package dev.riffle.samples.kotlin

import dev.riffle.random.Randomness
import dev.riffle.random.SplitMix64
import kotlin.io.path.createTempDirectory
import kotlin.io.path.createTempFile
import kotlin.io.path.deleteExisting
import kotlin.io.path.listDirectoryEntries
import kotlin.io.path.readLines

/** Runs the Kotlin samples. */
public fun main() {
    println("\nFrom Kotlin:")
    val hands = deal(newDeck(), players = 3, cards = 2)
    hands.forEachIndexed { player, hand -> println("player $player holds $hand") }
    println("player ${winner(hands)} has the highest card")

    val fight = fightWithASave(Randomness.rootSeed())
    println("a deck-building fight of ${fight.size} cards, saved on the way, begins and ends")
    println("  ${fight.first()}\n  ${fight.last()}")

    val meadow = Meadow(Randomness.rootSeed())
    println("a meadow, every 50 steps:")
    List(200) { meadow.step() }.chunked(50).forEach { println("  ${it.last()}") }

    for ((name, table) in dungeonLoot) {
        println("the odds of $name, beside 100,000 rolls:\n" + table.oddsBesideCounts(Randomness.rootSeed()))
    }

    println(
        "the first pieces are " + pieces(Randomness.rootSeed()).take(21).chunked(7) {
            it.joinToString("")
        }.toList(),
    )
    println("pi is about " + estimatePi(2_000_000, SplitMix64()))

    val folder = createTempDirectory("orders")
    writeTestOrders(folder, 1050, Randomness.rootSeed())
    for (csv in folder.listDirectoryEntries().sorted()) {
        println("${csv.fileName} has ${csv.readLines().size - 1} orders")
        csv.deleteExisting()
    }
    folder.deleteExisting()

    val file = createTempFile("dungeon", ".json")
    val (whole, resumed) = playTwice(Randomness.rootSeed(), file)
    file.deleteExisting()
    println("a whole game found           $whole")
    println("saved half-way and resumed,  $resumed")
}
