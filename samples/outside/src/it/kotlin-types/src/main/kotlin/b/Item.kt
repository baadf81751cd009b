package b

import dev.riffle.api.Randomized

@Randomized
data class Item(val id: Int)

@Randomized
data class Chest(val items: ItemRandomList)
