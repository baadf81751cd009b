package example

import dev.riffle.kotlin.LootScope
import dev.riffle.kotlin.lootTable

val gems = lootTable<String> { drop("ruby") }
val numbers = lootTable<Int> { drop(1) }

val chest = lootTable<String> {
    drop("coin")
    "coin" weighs 1 // refused
    weight(1) { drop("coin") } // refused
    drop(gems) // refused
    drop(null) // refused
    drop("coin", 1.5) // refused
    include("coin") // refused
    include(numbers) // refused
    chance(0.5) // refused
    oneOf {
        "potion" weighs 1
        gems.weighs(1.0)
        drop("coin") // refused
        include(gems) // refused
        chance(0.5) {} // refused
        times(2) {} // refused
        oneOf {} // refused
        numbers weighs 1 // refused
        null weighs 1 // refused
        weight(1) // refused
        weight(1) {
            drop("arrow")
            "arrow" weighs 1 // refused
        }
    }
}

fun LootScope<String>.sharedLines() {
    oneOf {
        drop("coin") // refused
    }
}
