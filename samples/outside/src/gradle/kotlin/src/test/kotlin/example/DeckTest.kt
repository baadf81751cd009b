package example

import dev.riffle.kotlin.buildRandom
import dev.riffle.kotlin.drawOrNull
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

class DeckTest {
    @Test
    fun generatedContainersWork() {
        assertEquals(Card(14), buildRandom(::CardRandomList, seed = 1) { emplace(14) }.drawOrNull())
        assertEquals(Point(1, 2), PointRandomList.of(Point(1, 2)).pick())
        val awkward = AwkwardRandomList<Int>()
        awkward.emplace(
            mapOf("a" to listOf(1)),
            Tree<String>().Edge(),
            CellRandomList(),
            listOf(1),
            listOf("b"),
            listOf(),
        )
        assertEquals(listOf("b"), awkward.draw().loose)
        val monsters = MonsterWeightedBag<String>()
        val handle = monsters.emplace(10, "a", 2, 50, 3)
        monsters.row(handle).component1 += 1
        assertEquals(Monster(11, "a", 2, 50, 3), monsters.pick())
        assertEquals(3.0, monsters.totalWeight())
    }
}
