package dev.riffle.samples.kotlin

import dev.riffle.api.RandomCollection
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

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
}
