package dev.riffle.samples.kotlin

import dev.riffle.api.DistinctCollection
import dev.riffle.api.OrderedSequence
import dev.riffle.api.RandomCollection
import dev.riffle.api.RandomMapping
import dev.riffle.api.SlotMap
import dev.riffle.api.WeightedCollection
import dev.riffle.api.WeightedMapping
import dev.riffle.container.Deck
import dev.riffle.container.DoubleRandomList
import dev.riffle.container.DoubleRandomMap
import dev.riffle.container.DoubleRandomSet
import dev.riffle.container.DoubleRandomSlotMap
import dev.riffle.container.DoubleShuffleBag
import dev.riffle.container.DoubleWeightedBag
import dev.riffle.container.DoubleWeightedMap
import dev.riffle.container.IntRandomList
import dev.riffle.container.IntRandomMap
import dev.riffle.container.IntRandomSet
import dev.riffle.container.IntRandomSlotMap
import dev.riffle.container.IntShuffleBag
import dev.riffle.container.IntWeightedBag
import dev.riffle.container.IntWeightedMap
import dev.riffle.container.LongRandomList
import dev.riffle.container.LongRandomMap
import dev.riffle.container.LongRandomSet
import dev.riffle.container.LongRandomSlotMap
import dev.riffle.container.LongShuffleBag
import dev.riffle.container.LongWeightedBag
import dev.riffle.container.LongWeightedMap
import dev.riffle.container.RandomList
import dev.riffle.container.RandomMap
import dev.riffle.container.RandomSet
import dev.riffle.container.RandomSlotMap
import dev.riffle.container.ShuffleBag
import dev.riffle.container.WeightedBag
import dev.riffle.container.WeightedMap
import dev.riffle.iterator.ArraySequence
import dev.riffle.iterator.DoubleArraySequence
import dev.riffle.iterator.IntArraySequence
import dev.riffle.iterator.LongArraySequence
import dev.riffle.random.Randomness
import dev.riffle.sampling.DoubleReservoir
import dev.riffle.sampling.DoubleWeightedReservoir
import dev.riffle.sampling.IntReservoir
import dev.riffle.sampling.IntWeightedReservoir
import dev.riffle.sampling.LongReservoir
import dev.riffle.sampling.LongWeightedReservoir
import dev.riffle.sampling.Reservoir
import dev.riffle.sampling.WeightedReservoir
import kotlin.reflect.KClass

/** A class, the `api` types that it may be declared as, how to make one, and what it does next. */
internal class Case<C : Any>(vararg val types: KClass<*>, val make: (Randomness) -> C, val step: C.(Int) -> Any) {
    @Suppress("UNCHECKED_CAST")
    fun play(value: Any, from: Int, steps: Int = 60) = (from until from + steps).map {
        val result = (value as C).step(it)
        // The text of an engine may be no more than its identity.
        if (value.javaClass.packageName in packagesWithContents) "$result $value" else "$result"
    }
}

private val packagesWithContents = setOf("dev.riffle.container", "dev.riffle.sampling")

private fun <E : Any> RandomCollection<E>.turn(value: E, n: Int): Any {
    add(value)
    if (this is WeightedCollection<E>) setWeight(pickHandle(), 1.0 + n % 7)
    return listOf(
        List(n % 5 * 200) { pick() }.hashCode(),
        if (n % 3 == 0) draw() else toList(),
        (this as? SlotMap<E>)?.handles()?.sum(),
    )
}

private fun <K : Any> WeightedMapping<K>.turn(key: K, n: Int): Any {
    put(key, 1.0 + n % 7)
    return listOf(List(n % 5 * 200) { pick() }.hashCode(), if (n % 3 == 0) draw() else toList())
}

private fun <K : Any> RandomMapping<K, String>.turn(key: K, n: Int): Any {
    put(key, "v$n")
    return if (n % 3 == 0) drawEntry() else pickKey()
}

internal val savableKinds = listOf(
    Case(RandomCollection::class, make = { RandomList<String>(it) }) { turn("e$it", it) },
    Case(RandomCollection::class, DistinctCollection::class, make = { RandomSet<String>(it) }) { turn("e$it", it) },
    Case(RandomCollection::class, SlotMap::class, make = { RandomSlotMap<String>(it) }) { turn("e$it", it) },
    Case(SlotMap::class, WeightedCollection::class, make = { WeightedBag<String>(it) }) { turn("e$it", it) },
    Case(RandomMapping::class, make = { RandomMap<String, String>(it) }) { turn("e$it", it) },
    Case(WeightedMapping::class, make = { WeightedMap<String>(it) }) { turn("e$it", it) },
    Case(make = { Deck<String>(it) }) {
        putAnywhere("e$it")
        shuffle(0, size / 2)
        if (it % 3 == 0) draw() else copy(it.toLong()).pick()
    },
    Case(make = { Reservoir<String>(5, it) }) { put("e$it") },
    Case(make = { ShuffleBag(listOf("a", "b", "c"), 1, it) }) { if (it % 9 == 0) add("e$it") else next() },
    Case(make = { IntShuffleBag(intArrayOf(1, 2, 3), it) }) { if (it % 9 == 0) add(it) else next() },
    Case(make = { LongShuffleBag(longArrayOf(1, 2, 3), 2, it) }) { next() },
    Case(make = { DoubleShuffleBag(doubleArrayOf(0.5, 1.5), it) }) { next() },
    Case(make = { WeightedReservoir<String>(5, it) }) { put("e$it", 1.0 + it) },
    Case(RandomCollection.OfInt::class, make = ::IntRandomList) { boxed().turn(it, it) },
    Case(RandomCollection.OfInt::class, make = ::IntRandomSet) { boxed().turn(it, it) },
    Case(SlotMap.OfInt::class, make = ::IntRandomSlotMap) { insert(it) to boxed().turn(it, it) },
    Case(WeightedCollection.OfInt::class, make = ::IntWeightedBag) { boxed().turn(it, it) },
    Case(RandomMapping.OfInt::class, make = { IntRandomMap<String>(it) }) { boxed().turn(it, it) },
    Case(WeightedMapping.OfInt::class, make = ::IntWeightedMap) { boxed().turn(it, it) },
    Case(make = { IntReservoir(5, it) }) { put(it) },
    Case(make = { IntWeightedReservoir(5, it) }) { put(it, 1.0 + it) },
    Case(RandomCollection.OfLong::class, make = ::LongRandomList) { boxed().turn(it * 1L, it) },
    Case(RandomCollection.OfLong::class, make = ::LongRandomSet) { boxed().turn(it * 1L, it) },
    Case(SlotMap.OfLong::class, make = ::LongRandomSlotMap) { insert(it * 1L) to boxed().turn(it * 1L, it) },
    Case(WeightedCollection.OfLong::class, make = ::LongWeightedBag) { boxed().turn(it * 1L, it) },
    Case(RandomMapping.OfLong::class, make = { LongRandomMap<String>(it) }) { boxed().turn(it * 1L, it) },
    Case(WeightedMapping.OfLong::class, make = ::LongWeightedMap) { boxed().turn(it * 1L, it) },
    Case(make = { LongReservoir(5, it) }) { put(it * 1L) },
    Case(make = { LongWeightedReservoir(5, it) }) { put(it * 1L, 1.0 + it) },
    Case(RandomCollection.OfDouble::class, make = ::DoubleRandomList) { boxed().turn(it * 0.1, it) },
    Case(RandomCollection.OfDouble::class, make = ::DoubleRandomSet) { boxed().turn(it * 0.1, it) },
    Case(SlotMap.OfDouble::class, make = ::DoubleRandomSlotMap) { insert(it * 0.1) to boxed().turn(it * 0.1, it) },
    Case(WeightedCollection.OfDouble::class, make = ::DoubleWeightedBag) { boxed().turn(it * 0.1, it) },
    Case(RandomMapping.OfDouble::class, make = { DoubleRandomMap<String>(it) }) { boxed().turn(it * 0.1, it) },
    Case(WeightedMapping.OfDouble::class, make = ::DoubleWeightedMap) { boxed().turn(it * 0.1, it) },
    Case(make = { DoubleReservoir(5, it) }) { put(it * 0.1) },
    Case(make = { DoubleWeightedReservoir(5, it) }) { put(it * 0.1, 1.0 + it) },
)

internal val sequences = listOf(
    Case(OrderedSequence::class, make = { ArraySequence<String>() }) { addLast("e$it").let { _ -> toList() } },
    Case(OrderedSequence.OfInt::class, make = { IntArraySequence() }) { addLast(it).let { _ -> toList() } },
    Case(OrderedSequence.OfLong::class, make = { LongArraySequence() }) { addLast(it * 1L).let { _ -> toList() } },
    Case(OrderedSequence.OfDouble::class, make = { DoubleArraySequence() }) { addLast(it * 0.1).let { _ -> toList() } },
)
