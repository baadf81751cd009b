package example

import dev.riffle.api.Randomized

/** Holds its own generic container, so it cannot wait for that to exist. */
@Randomized
data class Node<T>(val value: T, val children: NodeRandomList<T>?)
