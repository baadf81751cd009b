package dev.riffle.samples.kotlin

import dev.riffle.kotlin.picks
import dev.riffle.kotlin.shuffleBagOf

/** Returns the pieces of a game of falling blocks. Each comes once in seven, and never twice in a row. */
internal fun pieces(seed: Long): Sequence<Char> =
    shuffleBagOf('I', 'J', 'L', 'O', 'S', 'T', 'Z', gap = 1, seed = seed).picks()
