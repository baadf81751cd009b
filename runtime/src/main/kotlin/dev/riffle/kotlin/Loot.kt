// This file has the DSL that builds loot tables.
package dev.riffle.kotlin

import dev.riffle.loot.LootTable
import java.util.function.ObjIntConsumer
import kotlin.random.Random

/** Builds a [LootTable] that drops all that is in the [block]. */
public fun <T : Any> lootTable(block: LootScope<T>.() -> Unit): LootTable<T> =
    LootTable.allOf(LootScope<T>().apply(block).entries.close())

/** Rolls the table, and returns a new map of counts above 0, in the order in which the items first dropped. */
public fun <T : Any> LootTable<T>.roll(random: Random): Map<T, Int> =
    buildMap { roll(random) { item, count -> merge(item, count, Int::plus) } }

/** Rolls the table, and allocates nothing. An item may come several times, but never with a count of 0. */
public fun <T : Any> LootTable<T>.roll(random: Random, drops: ObjIntConsumer<T>): Unit =
    rollWith(random, { it.nextLong() }, drops)

/** A block of a [lootTable], all of whose lines drop. */
@RiffleDsl
public class LootScope<T : Any> internal constructor() {
    internal val entries = LootEntries<T>()

    /** Drops [count] of an [item]. */
    public fun drop(item: T, count: Int = 1): Unit = drop(item, count..count)

    /** Drops a uniform [count] of an [item]. */
    public fun drop(item: T, count: IntRange): Unit = include(LootTable.of(item).repeated(count))

    /** Rolls another [table]. */
    public fun include(table: LootTable<out T>): Unit = entries.add(table)

    /** Chooses one of the entries by weight, in each of a number of [rolls]. */
    public fun oneOf(rolls: Int = 1, block: LootChoiceScope<T>.() -> Unit): Unit = oneOf(rolls..rolls, block)

    /** Chooses one of the entries by weight, in each of a uniform number of [rolls]. */
    public fun oneOf(rolls: IntRange, block: LootChoiceScope<T>.() -> Unit): Unit =
        include(LootTable.oneOf(LootChoiceScope<T>().apply(block).entries.close()).repeated(rolls))

    /** Rolls the [block] with a [chance] from 0 to 1. */
    public fun chance(chance: Number, block: LootScope<T>.() -> Unit): Unit =
        include(tableOf(block).withChance(chance.toDouble()))

    /** Rolls the [block] a number of times. */
    public fun times(count: Int, block: LootScope<T>.() -> Unit): Unit = times(count..count, block)

    /** Rolls the [block] a uniform number of times. */
    public fun times(count: IntRange, block: LootScope<T>.() -> Unit): Unit = include(tableOf(block).repeated(count))
}

/** The entries of a [LootScope.oneOf]. The weights of an item that is listed twice add up. */
@RiffleDsl
public class LootChoiceScope<T : Any> internal constructor() {
    internal val entries = LootEntries<T>()

    /** Adds an entry that drops one of this item. */
    public infix fun T.weighs(weight: Number): Unit = add(LootTable.of(this), weight)

    /** Adds an entry that rolls this table. */
    public infix fun LootTable<out T>.weighs(weight: Number): Unit = add(this, weight)

    /** Adds an entry that rolls a [block]. An empty block drops nothing. */
    public fun weight(weight: Number, block: LootScope<T>.() -> Unit): Unit = add(tableOf(block), weight)

    private fun add(table: LootTable<out T>, weight: Number) = entries.add(table.withWeight(weight.toDouble()))
}

/** The lines of one block. A line that came after the block had ended would be lost, so it is refused. */
internal class LootEntries<T : Any> {
    private val tables = ArrayList<LootTable<out T>>()
    private var isOpen = true

    fun add(table: LootTable<out T>) {
        check(isOpen) { "cannot add ${table.items()} to a loot table whose block has ended" }
        tables += table
    }

    fun close(): List<LootTable<out T>> = tables.also { isOpen = false }
}

// These two add no level of nesting where none is needed, since a table's depth has a limit.

private fun <T : Any> tableOf(block: LootScope<T>.() -> Unit): LootTable<out T> =
    LootScope<T>().apply(block).entries.close().let { it.singleOrNull() ?: LootTable.allOf(it) }

private fun <T : Any> LootTable<T>.repeated(count: IntRange): LootTable<T> =
    if (count == 1..1) this else times(count.first, count.last)
