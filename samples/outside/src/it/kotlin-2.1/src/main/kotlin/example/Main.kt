package example

import dev.riffle.container.WeightedBag
import dev.riffle.kotlin.buildIntRandomList
import dev.riffle.kotlin.plusAssign
import dev.riffle.kotlin.sample

/** Uses the Java API and the DSL, with no coroutines at hand. */
fun main() {
    check(KotlinVersion.CURRENT.minor == 1)
    val bag = WeightedBag<String>()
    bag.add("never", 0.0)
    bag += "always" to 1
    check(List(50) { bag.random() }.toSet() == setOf("always"))
    check(buildIntRandomList(seed = 1) { this += 1..6 }.sample(6).sum() == 21)
    check(sequenceOf(1, 2).sample(5).sum() == 3)
}
