package b

import a.ItemRandomList
import dev.riffle.api.Randomized

@Randomized
data class Trade(val theirs: ItemRandomList, val ours: b.ItemRandomList)
