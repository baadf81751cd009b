package dev.riffle.samples.kotlin

import dev.riffle.random.Randomness
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

/** Runs the Kotlin snippets of docs/domain-types.md. */
class DomainTypesPageTest {
    @Test
    fun rows() {
        val flock = SheepRandomSlotMap(Randomness.seeded(1))
        val dolly: Long = flock.emplace(0.0, 0.0, 10) // a handle
        flock.row(dolly).energy += 5 // in Java, getEnergy() and setEnergy(int)
        flock.pickRow().energy -= 1
        for (sheep in flock.rows()) sheep.x += 1.0
        flock.rows().removeAll { it.energy <= 0 }
        val whole: Sheep = flock.row(dolly).get()

        assertThat(whole).isEqualTo(Sheep(1.0, 0.0, 14))
    }
}
