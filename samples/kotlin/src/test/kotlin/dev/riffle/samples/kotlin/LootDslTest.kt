package dev.riffle.samples.kotlin

import com.sun.management.ThreadMXBean
import dev.riffle.kotlin.LootScope
import dev.riffle.kotlin.asKotlinRandom
import dev.riffle.kotlin.lootTable
import dev.riffle.kotlin.roll
import dev.riffle.loot.LootTable
import dev.riffle.random.SplitMix64
import dev.riffle.random.SplitMixRandom
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import java.io.File
import java.lang.management.ManagementFactory
import java.util.function.ObjIntConsumer
import kotlin.random.Random

/** Also runs the Kotlin snippets of docs/loot.md. */
class LootDslTest {
    private fun chest(lucky: Boolean): LootTable<String> {
        val gems = lootTable<String> {
            oneOf {
                "ruby" weighs 3
                "diamond" weighs 1
            }
        }
        val chest = lootTable<String> {
            drop("coin", 10..50)
            oneOf(rolls = 1..3) {
                "potion" weighs 6
                gems weighs 1
                weight(2) { drop("arrow", 5..9) }
                weight(3) {} // nothing
            }
            chance(0.01) { drop("crown") }
            times(2) { include(gems) }
            if (lucky) drop("clover")
        }
        return chest
    }

    @Test
    fun `the DSL builds what Java's methods do`() {
        val gems = LootTable.oneOf(LootTable.of("ruby").withWeight(3.0), LootTable.of("diamond"))
        val inJava = LootTable.allOf(
            LootTable.of("coin").times(10, 50),
            LootTable.oneOf(
                LootTable.of("potion").withWeight(6.0),
                gems,
                LootTable.of("arrow").times(5, 9).withWeight(2.0),
                LootTable.nothing<String>().withWeight(3.0),
            ).times(1, 3),
            LootTable.of("crown").withChance(0.01),
            gems.times(2),
        )
        val chest = chest(lucky = false)
        assertThat(chest).hasToString(inJava.toString())
        for (seed in 0L until 100) {
            assertThat(chest.roll(SplitMix64(seed).asKotlinRandom()).toList())
                .isEqualTo(inJava.roll(SplitMix64(seed)).toList())
                .isEqualTo(chest.roll(SplitMixRandom(seed)).toList())
        }
        assertThat(chest(lucky = true).chanceOf("clover")).isEqualTo(1.0)
    }

    @Test
    fun `the manual shows the rolls and the odds`() {
        val chest = chest(lucky = false)
        val bag = mutableMapOf<String, Int>()
        val dice = SplitMixRandom(1)
        val found: Map<String, Int> = chest.roll(dice)
        chest.roll(dice) { item, count -> bag.merge(item, count, Int::plus) }
        val diamond = chest.chanceOf("diamond") // of at least one
        val coins = chest.expectedCount("coin") // 30.0

        assertThat(listOf(found, bag)).allMatch { it.getValue("coin") in 10..50 }
        val miss = 1 - 1.0 / 48
        assertThat(diamond - (1 - 9.0 / 16 * (miss + miss * miss + miss * miss * miss) / 3)).isBetween(-1e-15, 1e-15)
        assertThat(coins).isEqualTo(30.0)
        assertThat(File("../../docs/loot.md").readText()).containsIgnoringNewLines("```text$chest```")
    }

    @Test
    fun `counts, weights and chances come in each form`() {
        val table = lootTable {
            drop(1, 3)
            times(0..<3) { drop(2, 2) }
            oneOf(rolls = 4) {
                3 weighs 1L
                4 weighs 2.5f
                3 weighs 0.5
            }
            chance(1) { drop(5) }
        }
        assertThat(table.items().map(table::expectedCount)).containsExactly(3.0, 2.0, 1.5, 2.5, 1.0)
    }

    @Test
    fun `a table is included and never dropped, even where it could be an item`() {
        val gems = lootTable<String> { drop("ruby") }
        assertThat(lootTable<Any> { oneOf { gems weighs 1 } }.roll()).isEqualTo(mapOf("ruby" to 1))
        assertThat(lootTable<CharSequence> { include(gems) }.items()).containsExactly("ruby")
        assertThat(refusal { drop(gems) }).contains("ruby", "include")
        assertThat(refusal { oneOf { (gems as Any) weighs 1 } }).contains("ruby", "include")
    }

    private fun refusal(block: LootScope<Any>.() -> Unit) =
        assertThrows<IllegalArgumentException> { lootTable(block) }.message

    @Test
    fun `a bad line is refused with its entry and its value`() {
        assertThat(refusal { drop("coin", IntRange(5, 1)) }).contains("coin", "5 to 1")
        assertThat(refusal { times(-2) { drop("coin") } }).contains("coin", "-2")
        assertThat(refusal { chance(50) { drop("crown") } }).contains("crown", "50")
        assertThat(refusal { oneOf { "ruby" weighs -3 } }).contains("ruby", "-3")
        assertThat(refusal { oneOf {} }).contains("no entries")
    }

    @Test
    fun `a line after the end of its block is refused`() {
        lateinit var escaped: LootScope<String>
        val table = lootTable { escaped = this }
        assertThat(assertThrows<IllegalStateException> { escaped.drop("coin") }).hasMessageContaining("coin")
        assertThat(table.items()).isEmpty()
    }

    /** These tests run without the optimizing compiler, which could hide an allocation. */
    @Test
    fun `a roll to a consumer allocates nothing with Kotlin's generator`() {
        val threads = ManagementFactory.getThreadMXBean() as ThreadMXBean
        val chest = chest(lucky = true)
        val random = Random(1)
        var total = 0L
        val drops = ObjIntConsumer<String> { _, count -> total += count }
        val bytes = List(2) {
            val before = threads.currentThreadAllocatedBytes
            repeat(1000) { chest.roll(random, drops) }
            threads.currentThreadAllocatedBytes - before
        }
        assertThat(bytes.last()).isZero()
        assertThat(total).isGreaterThan(20_000)
    }
}
