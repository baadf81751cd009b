package dev.riffle.samples.kotlin

import dev.riffle.algorithm.Algorithms
import dev.riffle.api.OutputIterator
import dev.riffle.kotlin.backInserter
import dev.riffle.kotlin.batches
import dev.riffle.kotlin.copyTo
import dev.riffle.kotlin.doubleBatches
import dev.riffle.kotlin.doublePrinter
import dev.riffle.kotlin.fillN
import dev.riffle.kotlin.frontInserter
import dev.riffle.kotlin.generateN
import dev.riffle.kotlin.inserter
import dev.riffle.kotlin.intArraySequenceOf
import dev.riffle.kotlin.intBatches
import dev.riffle.kotlin.intPrinter
import dev.riffle.kotlin.longBatches
import dev.riffle.kotlin.longPrinter
import dev.riffle.kotlin.plusAssign
import dev.riffle.kotlin.printer
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import java.io.IOException
import java.util.LinkedList

class OutputsTest {
    private data class Row(val id: Int) {
        fun toCsv() = "row,$id"
    }

    private class Database {
        val inserts = mutableListOf<List<Row>>()

        fun insertAll(rows: List<Row>): Int = rows.size.also { inserts += rows }
    }

    private fun parse(line: String) = Row(line.toInt())

    @Test
    fun `the manual's example`() {
        val database = Database()
        val file = "7\n8".reader().buffered()

        batches<Row>(100) { rows -> database.insertAll(rows) }.use { out ->
            out.generateN(1050) { index -> Row(index) }
            out += file.lineSequence().map(::parse)
        }

        assertThat(database.inserts.map { it.size }).isEqualTo(List(10) { 100 } + 52)
        assertThat(database.inserts.flatten().map { it.id }).isEqualTo((0..<1050) + 7 + 8)
        val rows = listOf(Row(1), Row(2))
        val writer = StringBuilder()
        val names = mutableListOf("a", "d")

        rows.copyTo(writer.printer("\n") { it.toCsv() })
        names.inserter(1) += listOf("b", "c")

        assertThat(writer).hasToString("row,1\nrow,2\n")
        assertThat(names).containsExactly("a", "b", "c", "d")
    }

    @Test
    fun `numbers of each type go into batches and printers`() {
        val seen = mutableListOf<List<Number>>()
        val text = StringBuilder()
        intBatches(3) { seen += it.toList() }.use { out ->
            out.generateN(2) { it }.fillN(1, 2) += sequenceOf(3)
            listOf(4).copyTo(out)
        }
        longBatches(3) { seen += it.toList() }.use { out ->
            out.generateN(2) { it.toLong() }.fillN(1, 2L)
            sequenceOf(3L).copyTo(out)
        }
        doubleBatches(3) { seen += it.toList() }.use { out ->
            out.generateN(2) { it / 2.0 }.fillN(-1, 9.0) += sequenceOf(1.0)
        }
        assertThat(seen).hasToString("[[0, 1, 2], [3, 4], [0, 1, 2], [3], [0.0, 0.5, 1.0]]")
        intArrayOf(10).copyTo(text.intPrinter(" ") { it.toString(16) })
        text.longPrinter(" ") += 1L..2L
        text.doublePrinter(" ") { "${it * 2}" } += 1.5
        text.printer<Row>(".") += Row(1)
        assertThat(text).hasToString("a 1 2 3.0 Row(id=1).")
    }

    @Test
    fun `every mutable list has the three inserters, and may be its own source`() {
        for (list in listOf(mutableListOf("c"), ArrayDeque(listOf("c")), LinkedList(listOf("c")))) {
            list.frontInserter() += sequenceOf("b", "a")
            list.backInserter().fillN(1, "f")
            list.inserter(3).generateN(2) { "${'d' + it}" }
            list.backInserter() += list.asSequence()
            list.backInserter() += list.asSequence().take(1).asIterable()
            Algorithms.reverse(list)
            assertThat(list.joinToString("")).isEqualTo("afedcbafedcba")
        }
    }

    @Test
    fun `a sequence is read no further than the batch in hand`() {
        var read = 0
        val ahead = mutableSetOf<Int>()
        batches<Int>(10) { ahead += read - it.first() }.use { it += generateSequence { read++ }.take(1000) }
        intBatches(10) { ahead += read - it.first() }.use { it += generateSequence { read++ }.take(1000) }
        assertThat(read).isEqualTo(2000)
        assertThat(ahead).containsExactly(10)
    }

    @Test
    fun `what a source gave before it threw has been put`() {
        val failure = IOException("the line is down")
        val source = sequence {
            yieldAll(1..2)
            throw failure
        }
        val list = mutableListOf(0, 9)
        val numbers = intArraySequenceOf(0, 9)
        val objects: OutputIterator<Int> = list.inserter(1)
        val ints = numbers.inserter(1)
        val writes = listOf(
            { objects += source },
            { objects += source.asIterable() },
            { ints += source },
            { ints += source.asIterable() },
        )
        writes.forEach { assertThat(assertThrows<IOException>(it)).isSameAs(failure) }
        assertThat(list).containsExactly(0, 1, 2, 1, 2, 9).isEqualTo(numbers.toList())
    }
}
