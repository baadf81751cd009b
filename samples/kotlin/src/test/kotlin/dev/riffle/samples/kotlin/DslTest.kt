package dev.riffle.samples.kotlin

import dev.riffle.algorithm.Algorithms
import dev.riffle.algorithm.DoubleAlgorithms
import dev.riffle.algorithm.IntAlgorithms
import dev.riffle.algorithm.LongAlgorithms
import dev.riffle.container.IntRandomList
import dev.riffle.container.RandomList
import dev.riffle.container.Shuffled
import dev.riffle.iterator.IntArraySequence
import dev.riffle.kotlin.arraySequenceOf
import dev.riffle.kotlin.asKotlinRandom
import dev.riffle.kotlin.backInserter
import dev.riffle.kotlin.buffered
import dev.riffle.kotlin.buildDoubleRandomSlotMap
import dev.riffle.kotlin.buildDoubleWeightedBag
import dev.riffle.kotlin.buildIntRandomList
import dev.riffle.kotlin.buildLongRandomSet
import dev.riffle.kotlin.buildRandomList
import dev.riffle.kotlin.buildRandomSet
import dev.riffle.kotlin.buildRandomSlotMap
import dev.riffle.kotlin.copyTo
import dev.riffle.kotlin.doubleRandomSlotMapOf
import dev.riffle.kotlin.doubleWeightedBagOf
import dev.riffle.kotlin.drawOrNull
import dev.riffle.kotlin.draws
import dev.riffle.kotlin.entries
import dev.riffle.kotlin.fillRandom
import dev.riffle.kotlin.frontInserter
import dev.riffle.kotlin.getOrNull
import dev.riffle.kotlin.inserter
import dev.riffle.kotlin.intArraySequenceOf
import dev.riffle.kotlin.intRandomListOf
import dev.riffle.kotlin.intRandomSetOf
import dev.riffle.kotlin.intRandomSlotMapOf
import dev.riffle.kotlin.intWeightedBagOf
import dev.riffle.kotlin.isNotEmpty
import dev.riffle.kotlin.longArraySequenceOf
import dev.riffle.kotlin.longRandomListOf
import dev.riffle.kotlin.longRandomSetOf
import dev.riffle.kotlin.longWeightedBagOf
import dev.riffle.kotlin.minusAssign
import dev.riffle.kotlin.next
import dev.riffle.kotlin.nextUInt
import dev.riffle.kotlin.nextULong
import dev.riffle.kotlin.picks
import dev.riffle.kotlin.plusAssign
import dev.riffle.kotlin.random
import dev.riffle.kotlin.randomListOf
import dev.riffle.kotlin.randomOrNull
import dev.riffle.kotlin.randomSetOf
import dev.riffle.kotlin.randomSlotMapOf
import dev.riffle.kotlin.randomness
import dev.riffle.kotlin.shuffle
import dev.riffle.kotlin.size
import dev.riffle.kotlin.toIntRandomList
import dev.riffle.kotlin.toLongRandomSet
import dev.riffle.kotlin.toRandomList
import dev.riffle.kotlin.toRandomSet
import dev.riffle.kotlin.toWeightedBag
import dev.riffle.kotlin.unboxed
import dev.riffle.kotlin.weightedBagOf
import dev.riffle.random.Dialect
import dev.riffle.random.Mt19937
import dev.riffle.random.Mt19937_64
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import java.lang.management.ManagementFactory
import kotlin.random.Random
import kotlin.reflect.typeOf

/** Uses the DSL from outside its module, as a program does. */
class DslTest {
    private val seeded = randomness(seed = 1)

    @Test
    fun `the first lines of the manual`() {
        val dice = buildIntRandomList(seed = 42) { this += 1..6 }
        dice -= 3
        val roll = dice.random()
        val loot = weightedBagOf("coins" to 70, "crown" to 1)
        val prize = loot.drawOrNull()

        assertThat(roll).isIn(1, 2, 4, 5, 6)
        assertThat(loot + prize).containsExactlyInAnyOrder("coins", "crown")
    }

    @Test
    fun `factories, conversions and builders agree for every type`() {
        assertThat(
            listOf(intArrayOf(1, 2).toRandomList(), (1..2).toRandomList(), listOf(2, 1).toIntRandomList()),
        ).containsOnly(intRandomListOf(1, 2))
        assertThat(
            listOf(
                (5L downTo 0 step 4).toRandomSet(),
                listOf(1L, 5, 5).toLongRandomSet(),
                buildLongRandomSet {
                    addAll(1, 5)
                },
            ),
        ).containsOnly(longRandomSetOf(1, 5))
        assertThat(buildDoubleRandomSlotMap { insert(0.5) } == doubleRandomSlotMapOf(0.5)).isTrue()
        assertThat(buildDoubleWeightedBag { add(0.5, 2.0) } == doubleWeightedBagOf(0.5 to 2)).isTrue()
        assertThat(
            listOf(
                sequenceOf("a").toRandomList(),
                arrayOf("a").toRandomList(),
                buildRandomList {
                    add("a")
                },
            ),
        ).containsOnly(randomListOf("a"))
        assertThat(listOf("ab").toWeightedBag { it.length.toDouble() } == weightedBagOf("ab" to 2)).isTrue()
        assertThat(buildRandomSet { add("a") } == setOf("a")).isTrue()
        assertThat(IntRange.EMPTY.toRandomList().size).isZero()
        assertThat(
            assertThrows<IllegalArgumentException> {
                (Long.MIN_VALUE..Long.MAX_VALUE).toRandomList()
            },
        ).hasMessageContaining("${Long.MAX_VALUE}")
    }

    @Test
    fun `builders take a seed and a mode, and run their block in place`() {
        val handle: Long
        val map = buildRandomSlotMap { handle = insert("a") }
        assertThat(map[handle]).isEqualTo("a")
        val fixed = buildIntRandomList(seed = 1) { this += 1..30 }
        assertThat(fixed.toList()).isEqualTo((1..30).toRandomList(seeded).toList())
        val fresh = buildIntRandomList(seed = 1, onIteration = true) { this += 1..30 }
        assertThat(fresh.toList()).isNotEqualTo(fresh.toList())
    }

    @Test
    fun `operators work on every container`() {
        for (values in listOf(intRandomListOf(), intRandomSetOf(), intRandomSlotMapOf(), intWeightedBagOf())) {
            values += 1
            values += intArrayOf(2, 3, 4)
            values -= 1
            values -= 3..4
            assertThat(listOf(2 in values, 1 in values, values.isNotEmpty())).containsExactly(true, false, true)
            assertThat(
                values.picks().take(2).toList() + values.draws() + values.randomOrNull(),
            ).containsExactly(2, 2, 2, null)
        }
        for (names in listOf(randomListOf("a"), randomSetOf("a"), randomSlotMapOf("a"))) {
            names += "b"
            names -= "a"
            assertThat(
                listOf(names.random(Random(1)), names.drawOrNull(), names.drawOrNull()),
            ).containsExactly("b", "b", null)
        }
    }

    @Test
    fun `random is the container's own pick`() {
        val bag = weightedBagOf("never" to 0, "always" to 1, randomness = seeded)
        assertThat(List(50) { bag.random() } + List(50) { bag.randomOrNull(Random(it)) }).containsOnly("always")
        assertThat(bag.draws().toList()).containsExactly("always")
        assertThat(longWeightedBagOf(1L to 0).drawOrNull()).isNull()
    }

    @Test
    fun `handles index and destructure`() {
        val scores = intRandomSlotMapOf()
        val ann = scores.insert(10)
        for ((handle, value) in scores.entries) scores[handle] = value + 1
        scores[ann] += 1

        assertThat(scores.erase(ann)).isEqualTo(12)
        assertThat(scores.getOrNull(ann)).isNull()
        assertThat(randomSlotMapOf("a").entries.single().value).isEqualTo("a")
    }

    @Test
    fun `outputs take values, arrays and ranges`() {
        val sequence = intArraySequenceOf(0)
        sequence.backInserter().buffered(4).use { out ->
            out += 1
            out += 2..3
            intArrayOf(4, 5).copyTo(out)
        }

        assertThat(sequence.toArray()).containsExactly(0, 1, 2, 3, 4, 5)
        val words = arraySequenceOf("c")
        listOf("b", "a").copyTo(words.frontInserter())
        arrayOf("x").copyTo(words.inserter(1)) += "y"
        assertThat(words.toList()).containsExactly("a", "x", "y", "b", "c")
    }

    @Test
    fun `untyped lambdas fit just one overload`() {
        val seen = mutableListOf<Any>()
        IntAlgorithms.copy(intArrayOf(1)) { seen += it }
        LongAlgorithms.transform(longArrayOf(1), { seen += it }) { it + 1 }
        DoubleAlgorithms.generateN({ seen += it }, 1) { 3.0 }
        Algorithms.reverseCopy(arrayOf("4")) { seen += it }
        intRandomListOf(5).apply { removeIf { it > 5 } }.forEach { seen += it }
        intRandomSlotMapOf(6).forEachEntry { _, value -> seen += value }
        randomSetOf("7").forEach { seen += it }
        assertThat(seen).containsExactly(1, 2L, 3.0, "4", 5, 6, "7")
    }

    @Test
    fun `engines give C++'s numbers`() {
        val engine = Mt19937(1729)
        val roll = engine.next(1..6)
        val rolls = IntArray(1000).apply { fillRandom(engine, 1..6) }
        val hand = listOf("a", "b", "c").shuffled(engine.asKotlinRandom())

        assertThat(rolls + roll).containsOnly(1, 2, 3, 4, 5, 6)
        assertThat(hand).containsExactlyInAnyOrder("a", "b", "c")
        assertThat(Mt19937().nextUInt()).isEqualTo(3499211612u)
        assertThat(Mt19937_64().apply { discard(9999) }.nextULong()).isEqualTo(9981545732273789042u)
        assertThat(Mt19937().asKotlinRandom().nextBits(8)).isEqualTo((3499211612 shr 24).toInt())
        assertThat(Mt19937().next(0.0..<1.0, Dialect.LIBCXX)).isEqualTo("0x1.1574f7b6848dep-3".toDouble())
        assertThat(intArrayOf(0, 1, 2).apply { shuffle(Mt19937(42), Dialect.LIBCXX) }).containsExactly(2, 0, 1)
    }

    private inline fun <reified T> typeOfValue(@Suppress("unused") value: T) = typeOf<T>().toString()

    @Test
    fun `Kotlin sees no platform types`() {
        val list = RandomList.of("a")
        val types = listOf(
            typeOfValue(list.pick()),
            typeOfValue(list.sample(1).first()),
            typeOfValue(IntRandomList().toArray()),
            typeOfValue(IntRandomList.of(1).boxed().pick()),
            typeOfValue(IntArraySequence().begin()),
            typeOfValue(Mt19937().copy()),
            typeOfValue(Shuffled.view(setOf("a")).first()),
            typeOfValue(CardRandomList.of(Card(2, Suit.CLUBS)).draw()),
        )
        assertThat(types).noneMatch { "!" in it }
        assertThat(typeOfValue(System.lineSeparator())).contains("!")
    }

    @Test
    fun `unboxed paths allocate nothing per element`() {
        val threads = ManagementFactory.getThreadMXBean() as com.sun.management.ThreadMXBean
        val values = longRandomListOf().apply { ensureCapacity(10_000) }
        val out = longArraySequenceOf().apply { ensureCapacity(20_000) }.backInserter()
        val bytes = List(2) {
            val before = threads.currentThreadAllocatedBytes
            for (n in 1000L..<11_000) values += n
            for (value in values.unboxed()) out += value + values.random()
            while (values.isNotEmpty()) values -= values.random()
            threads.currentThreadAllocatedBytes - before
        }
        assertThat(bytes.last()).isLessThan(1000)
    }
}
