package example

import dev.riffle.api.Randomized

/** Holds its own generic container, which KSP can name before it exists. */
@Randomized
data class Node<T>(val value: T, val children: NodeRandomList<T>?)
