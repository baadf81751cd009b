package example

import dev.riffle.api.Randomized

/** Holds containers of types in other files. The check edits this file alone. */
@Randomized
data class Hand(val cards: CardRandomList, val owner: String)
