package example

import dev.riffle.api.Randomized

enum class Suit { HEARTS }

sealed class Shape

@JvmInline
value class Meters(val value: Double)

class Sink<in T>

class Tree<T> {
    inner class Edge<W>

    inner class Leaf
}

typealias Table<V> = Map<String, List<V>>

typealias Swapped<K, V> = Map<V, Table<K>>

typealias Maybe<T> = Set<T?>

@Randomized
data class Cell<T>(val value: T)

@Randomized
data class Signal(val id: Int, val nothing: Unit)

@Randomized
data class Grid(val cells: CellRandomList<String>, val rows: List<CellRandomList<out Number>>?)

@JvmSuppressWildcards
@Randomized
data class Exact(val numbers: List<Number>, val shapes: List<@JvmWildcard Shape>)

@Randomized
data class Bounded<T : Comparable<Number>, U : List<String>>(val first: T, val second: U)
