package example.native

import dev.riffle.api.Randomized

@Randomized
data class Inside(val id: Int)
