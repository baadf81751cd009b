package example

import dev.riffle.api.Randomized

@Randomized
data class Tile(val kind: Int)
