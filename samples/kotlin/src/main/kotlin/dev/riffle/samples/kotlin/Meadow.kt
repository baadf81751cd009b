package dev.riffle.samples.kotlin

import dev.riffle.api.Randomized
import dev.riffle.random.Randomness
import dev.riffle.random.SplitMixRandom

/** A wolf or a sheep. Its slot map keeps each property in a column, where it changes in place. */
@Randomized(slotMap = true)
internal data class Animal(val cell: Int, val energy: Int)

/** How many of each kind are alive after a step. */
internal data class Census(val wolves: Int, val sheep: Int, val grass: Int)

/**
 * Wolves, sheep and grass on a square of cells whose edges wrap around. Animals wander, eat, breed and starve.
 * They act in a fresh order in each step, so that none is always first to the food. One seed replays it all.
 */
internal class Meadow(seed: Long) {
    private val dice = SplitMixRandom(seed)
    private val sheep = herd(size = 300, energy = 8)
    private val wolves = herd(size = 50, energy = 20)

    /** The steps until each cell has grass again. */
    private val bare = IntArray(SIDE * SIDE) { dice.nextInt(REGROWTH) }

    private fun herd(size: Int, energy: Int) = AnimalRandomSlotMap(Randomness.seeded(dice.nextLong())).apply {
        repeat(size) { emplace(dice.nextInt(SIDE * SIDE), 1 + dice.nextInt(energy)) }
    }

    fun step(): Census {
        for (cell in bare.indices) bare[cell] = maxOf(0, bare[cell] - 1)
        wander(sheep)
        wander(wolves)
        graze()
        hunt()
        breedAndStarve(sheep, birthChance = 0.08)
        breedAndStarve(wolves, birthChance = 0.04)
        return Census(wolves.size, sheep.size, bare.count { it == 0 })
    }

    private fun wander(herd: AnimalRandomSlotMap) {
        herd.reshuffle()
        for (animal in herd.rows()) {
            val x = (animal.cell % SIDE + dice.nextInt(-1, 2)).mod(SIDE)
            val y = (animal.cell / SIDE + dice.nextInt(-1, 2)).mod(SIDE)
            animal.cell = y * SIDE + x
            animal.energy -= 1
        }
    }

    private fun graze() {
        for (animal in sheep.rows()) {
            if (bare[animal.cell] == 0) {
                bare[animal.cell] = REGROWTH
                animal.energy += 8
            }
        }
    }

    private fun hunt() {
        // A death makes the sheep's rows stale, so the wolves find their prey by handles.
        val preyByCell = sheep.rows().associateTo(HashMap()) { it.cell to it.handle() }
        for (wolf in wolves.rows()) {
            sheep.erase(preyByCell.remove(wolf.cell) ?: continue)
            wolf.energy += 20
        }
    }

    private fun breedAndStarve(herd: AnimalRandomSlotMap, birthChance: Double) {
        herd.rows().removeAll { it.energy <= 0 }
        val young = herd.rows().filter { dice.nextDouble() < birthChance }.map { parent ->
            parent.energy /= 2
            parent.get()
        }
        herd.addAll(young)
    }

    private companion object {
        const val SIDE = 50
        const val REGROWTH = 25
    }
}
