package dev.riffle.samples.kotlin

import dev.riffle.api.RandomCollection
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import java.util.stream.Stream
import kotlin.reflect.typeOf

/** Columns give back an equal object, and references the same one. */
class KaptTest {
    private fun <T : Any> isInColumns(container: RandomCollection<T>, value: T): Boolean {
        container.add(value)
        assertThat(container.pick()).isEqualTo(value)
        return container.pick() !== value
    }

    @Test
    fun `constructor vals go in columns whatever their names`() {
        assertThat(isInColumns(FlagsRandomList(), Flags(true, 3, null))).isTrue()
        assertThat(isInColumns(CircleRandomList(), Circle(1.0))).isTrue()
        assertThat(isInColumns(RankedRandomList(), Ranked("a"))).isTrue()
        val set = FlagsRandomSet()
        repeat(2) { set.emplace(true, 3, null, 7) }
        assertThat(set.defaultStream().toArray()).containsExactly(3)
        assertThat(set.isReadyStream.toList()).containsExactly(true)
    }

    @Test
    fun `any other state falls back to references`() {
        assertThat(isInColumns(MutableRandomList(), Mutable(1))).isFalse()
        assertThat(isInColumns(WithBodyRandomList(), WithBody(1))).isFalse()
        assertThat(isInColumns(WithHiddenBodyRandomList(), WithHiddenBody(1))).isFalse()
        assertThat(isInColumns(WithLazyRandomList(), WithLazy(1))).isFalse()
        assertThat(isInColumns(WithDelegateRandomList(), WithDelegate(1))).isFalse()
        assertThat(isInColumns(WithDefaultsDelegatedRandomList(), WithDefaultsDelegated(1))).isFalse()
        assertThat(isInColumns(WithSecretRandomList(), WithSecret(1))).isFalse()
        assertThat(isInColumns(WithParentRandomList(), WithParent(1))).isFalse()
        assertThat(isInColumns(WithValueClassRandomList(), WithValueClass(Meters(2.0)))).isFalse()
        assertThat(MetersRandomList(listOf(Meters(2.0))).draw().value).isEqualTo(2.0)
    }

    @Test
    fun `only a checked exception keeps a class out of columns`() {
        assertThat(isInColumns(WithCheckedRandomList(), WithChecked(1))).isFalse()
        assertThat(isInColumns(WithUncheckedRandomList(), WithUnchecked(1))).isTrue()
        assertThat(WithUncheckedWeightedBag.of(WithUnchecked(3)).totalWeight()).isEqualTo(1.5)
    }

    @Test
    fun `a written equals and an init block are obeyed`() {
        assertThat(CaselessRandomSet.of(Caseless("a"), Caseless("A")).size).isEqualTo(1)
        assertThrows<IllegalArgumentException> { RankedRandomList<String>().emplace(listOf("a"), -1) }
    }

    @Test
    fun `a property can be the weight`() {
        assertThat(RankedWeightedBag.of(Ranked(listOf("a"), 3)).totalWeight()).isEqualTo(3.0)
        assertThat(ComputedWeightedBag.of(Computed(3)).totalWeight()).isEqualTo(1.5)
        assertThat(PlainWeightedBag.of(Plain(2.5)).totalWeight()).isEqualTo(2.5)
    }

    @Test
    fun `a row has a property for each component`() {
        val flags = FlagsRandomSlotMap()
        val row = flags.row(flags.emplace(false, 1, "a", 7))
        row.isReady = !row.isReady
        row.default += 2
        row.note = null
        assertThat(flags.pick()).isEqualTo(Flags(true, 3, null))
    }

    @Test
    fun `rows change in place, are weighed again, and can be removed`() {
        val lamps = LampWeightedBag()
        val handles = List(4) { lamps.emplace(it, 2, it) }
        for (lamp in lamps.rows()) lamp.slot += 10
        lamps.row(handles[3]).fuel += 5
        lamps.rows().removeAll { it.fuel <= 1 }
        assertThat(lamps).containsExactlyInAnyOrder(Lamp(12, 2, 2), Lamp(13, 2, 8))
        assertThat(lamps.totalWeight()).isEqualTo(20.0)
    }

    @Test
    fun `a setter runs the init block, and changes nothing if that fails`() {
        val lamps = LampRandomSlotMap()
        val lamp = lamps.row(lamps.emplace(1, 1, 99))
        assertThat(assertThrows<IllegalArgumentException> { lamp.fuel += 2 }).hasMessage("101 is too much")
        assertThat(lamp.get()).isEqualTo(Lamp(1, 1, 99))
    }

    /** A platform type is not marked nullable, and Kotlin lets a program dereference it. */
    private inline fun <reified T> Stream<T>.isMarkedNullable() = typeOf<T>().isMarkedNullable

    @Test
    fun `the stream of a nullable property is nullable, and keeps its released signature too`() {
        val flags = FlagsRandomList.of(Flags(true, 3, null))
        assertThat(flags.noteStream().isMarkedNullable()).isTrue()
        assertThat(flags.isReadyStream.isMarkedNullable()).isFalse()
        assertThat(flags.noteStream().map { it?.length ?: -1 }.toList()).containsExactly(-1)
        val released = flags.javaClass.methods.filter { it.name == "noteStream" && it.returnType == Stream::class.java }
        assertThat(released.map { (it.invoke(flags) as Stream<*>).count() }.distinct()).containsExactly(1)
    }
}
