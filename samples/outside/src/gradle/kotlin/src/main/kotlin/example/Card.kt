package example

import dev.riffle.api.Randomized

typealias Table<V> = Map<String, List<V>>

class Tree<T> {
    inner class Edge<W>
}

@Randomized
data class Card(val rank: Int)

@Randomized
data class Cell<T>(val value: T)

@Randomized
data class Awkward<V>(
    val table: Table<Int>,
    val edge: Tree<String>.Edge<V>,
    val cells: CellRandomList<String>,
    val exact: List<@JvmSuppressWildcards Number>,
    val loose: List<@JvmWildcard String>,
    val jobs: List<suspend () -> Int>,
)
