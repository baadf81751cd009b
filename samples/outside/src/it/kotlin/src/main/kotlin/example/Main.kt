package example

import dev.riffle.api.Randomized
import dev.riffle.kotlin.buildRandom
import dev.riffle.kotlin.drawOrNull

@Randomized
data class Card(val rank: Int, val suit: String)

fun main() {
    val deck = buildRandom(::CardRandomList, seed = 1) { emplace(14, "spades") }
    check(deck.drawOrNull() == Card(14, "spades"))
    check(deck.drawOrNull() == null)

    val points = PointRandomSlotMap()
    points.row(points.emplace(1, 2)).x += 2
    check(points.pick() == Point(3, 2))
}
