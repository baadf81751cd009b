package dev.riffle.samples.android

import dev.riffle.algorithm.Algorithms
import dev.riffle.algorithm.DoubleAlgorithms
import dev.riffle.algorithm.IntAlgorithms
import dev.riffle.algorithm.LongAlgorithms
import dev.riffle.api.ExecutionPolicy
import dev.riffle.api.RandomCollection
import dev.riffle.api.RandomMapping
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
import dev.riffle.container.RandomCollectors
import dev.riffle.container.RandomList
import dev.riffle.container.RandomMap
import dev.riffle.container.RandomSet
import dev.riffle.container.RandomSlotMap
import dev.riffle.container.ShuffleBag
import dev.riffle.container.WeightedBag
import dev.riffle.container.WeightedMap
import dev.riffle.iterator.ArraySequence
import dev.riffle.iterator.IntArraySequence
import dev.riffle.iterator.IntOutputs
import dev.riffle.iterator.Outputs
import dev.riffle.iterator.StreamIterators
import dev.riffle.kotlin.lootTable
import dev.riffle.kotlin.random
import dev.riffle.kotlin.randomKeyByWeight
import dev.riffle.kotlin.randomness
import dev.riffle.kotlin.roll
import dev.riffle.kotlin.sample
import dev.riffle.kotlin.shuffledView
import dev.riffle.kotlin.weightedBagOf
import dev.riffle.random.Randomness
import dev.riffle.random.SplitMixRandom
import dev.riffle.sampling.DoubleReservoir
import dev.riffle.sampling.DoubleWeightedReservoir
import dev.riffle.sampling.IntReservoir
import dev.riffle.sampling.IntWeightedReservoir
import dev.riffle.sampling.LongReservoir
import dev.riffle.sampling.LongWeightedReservoir
import dev.riffle.sampling.Permutation
import dev.riffle.sampling.Reservoir
import dev.riffle.sampling.WeightedReservoir
import java.util.TreeMap
import java.util.TreeSet
import kotlin.random.Random
import kotlin.reflect.KClass

// This file uses all that the manual promises for Android API 26, beyond what the game does.

/** A savable object, and a way to use it or its copy that tells what happened. */
internal class Exhibit(val value: Any, val type: KClass<*>, val use: (Any) -> String)

internal fun sourceCalled(name: String): Randomness = when (name) {
    "seed" -> Randomness.seeded(1)
    "fresh order" -> Randomness.seeded(1).onIteration()
    "SplitMixRandom" -> Randomness.from(SplitMixRandom(1))
    "java.util.Random" -> Randomness.from(java.util.Random(1)).onIteration()
    "kotlin.random.Random" -> randomness(Random(1))
    else -> Randomness.unseeded()
}

private inline fun <reified T : Any> exhibit(value: T, crossinline use: T.() -> Any) =
    Exhibit(value, T::class) { (it as T).use().toString() }

private val ints = List(40) { it }
private val longs = ints.map { it * 3L }
private val doubles = ints.map { it / 4.0 }
private val words = ints.map { "word $it" }

internal fun exhibits(source: String): List<Exhibit> {
    fun fresh() = sourceCalled(source)
    return listOf(
        exhibit(RandomList<String>(fresh())) { verbs(words) },
        exhibit(RandomSet<String>(fresh())) { verbs(words) },
        exhibit(RandomSlotMap<String>(fresh())) { listOf(verbs(words), pickHandle()) },
        exhibit(WeightedBag<String>(fresh())) { listOf(add("heavy", 9.0), verbs(words)) },
        exhibit(RandomMap<String, String>(fresh())) { verbs(words) },
        exhibit(WeightedMap<String>(fresh())) { verbs(words) },
        exhibit(IntRandomList(fresh())) { listOf(boxed().verbs(ints), pick(dice())) },
        exhibit(IntRandomSet(fresh())) { boxed().verbs(ints) },
        exhibit(IntRandomSlotMap(fresh())) { boxed().verbs(ints) },
        exhibit(IntWeightedBag(fresh())) { listOf(boxed().addAll(weightedBagOf(7 to 9)), boxed().verbs(ints)) },
        exhibit(IntRandomMap<String>(fresh())) { listOf(boxed().verbs(ints), pickKey(dice())) },
        exhibit(IntWeightedMap(fresh())) { listOf(boxed().verbs(ints), pick(dice())) },
        exhibit(LongRandomList(fresh())) { boxed().verbs(longs) },
        exhibit(LongRandomSet(fresh())) { boxed().verbs(longs) },
        exhibit(LongRandomSlotMap(fresh())) { boxed().verbs(longs) },
        exhibit(LongWeightedBag(fresh())) { boxed().verbs(longs) },
        exhibit(LongRandomMap<String>(fresh())) { boxed().verbs(longs) },
        exhibit(LongWeightedMap(fresh())) { boxed().verbs(longs) },
        exhibit(DoubleRandomList(fresh())) { boxed().verbs(doubles) },
        exhibit(DoubleRandomSet(fresh())) { boxed().verbs(doubles) },
        exhibit(DoubleRandomSlotMap(fresh())) { boxed().verbs(doubles) },
        exhibit(DoubleWeightedBag(fresh())) { boxed().verbs(doubles) },
        exhibit(DoubleRandomMap<String>(fresh())) { boxed().verbs(doubles) },
        exhibit(DoubleWeightedMap(fresh())) { boxed().verbs(doubles) },
        exhibit(Deck.shuffled(words, fresh())) { listOf(putAnywhere("joker"), shuffle(), draw(3), pick()) },
        exhibit(ShuffleBag(words, 5, fresh())) { List(50) { next() } },
        exhibit(IntShuffleBag(ints.toIntArray(), fresh())) { List(50) { next() } },
        exhibit(LongShuffleBag(longs.toLongArray(), fresh())) { List(50) { next() } },
        exhibit(DoubleShuffleBag(doubles.toDoubleArray(), fresh())) { List(50) { next() } },
        exhibit(Reservoir<String>(3, fresh())) { apply { words.forEach(::put) } },
        exhibit(IntReservoir(3, fresh())) { apply { ints.forEach(::put) } },
        exhibit(LongReservoir(3, fresh())) { apply { longs.forEach(::put) } },
        exhibit(DoubleReservoir(3, fresh())) { apply { doubles.forEach(::put) } },
        exhibit(WeightedReservoir<String>(3, fresh())) { apply { words.forEach { put(it, 2.0) } } },
        exhibit(IntWeightedReservoir(3, fresh())) { apply { ints.forEach { put(it, 2.0) } } },
        exhibit(LongWeightedReservoir(3, fresh())) { apply { longs.forEach { put(it, 2.0) } } },
        exhibit(DoubleWeightedReservoir(3, fresh())) { apply { doubles.forEach { put(it, 2.0) } } },
        exhibit(Permutation.of(1000, 1)) { stream(0, 5).toArray().asList() },
        exhibit(ArraySequence<String>()) { apply { addFirst("a") } },
        exhibit(IntArraySequence()) { apply { addFirst(1) } },
        exhibit(fresh()) { RandomList(words, this).draw(3) },
        exhibit(dice()) { nextLong() },
        exhibit<Random>(Random(1)) { nextLong() },
    )
}

private fun dice() = SplitMixRandom(2)

private fun <E : Any> RandomCollection<E>.verbs(values: List<E>): Any = listOf(
    addAll(values),
    listOf(pick(), pick(dice()), random(Random(2)), pick(3), sample(3), draw(), draw(2)),
    listOf(pickWhere { it != values[0] }, drawWhere { it != values[1] }, remove(values[2]), reshuffle()),
    listOf(toList(), copy(7).draw(), stream().count(), equals(copy(8))),
)

private fun <K : Any> RandomMapping<K, String>.verbs(keys: List<K>): Any = listOf(
    putAll(keys.associateWith { "value" }),
    listOf(pickKey(), pickKey(dice()), sampleKeys(3), drawEntry(), this.keys.toList(), copy(7).drawKey()),
)

private fun <K : Any> WeightedMapping<K>.verbs(keys: List<K>): Any = listOf(
    putAll(keys.associateWith { 1.0 + keys.indexOf(it) }),
    listOf(pick(), pick(dice()), pick(2000).hashCode(), sample(3), draw(), pickWhere { it != keys[0] }, copy(7).draw()),
)

internal fun views(): List<Any> = Randomness.seeded(1).let { seeded ->
    listOf(
        ArrayList(words).shuffledView(seeded),
        HashSet(ints.map { arrayListOf(it) }).shuffledView(seeded),
        TreeSet(words).shuffledView(seeded),
        HashMap(words.associateWith { 1 }).shuffledView(seeded),
        TreeMap(words.associateWith { 1 }).shuffledView(seeded),
    )
}

internal fun statelessVerbs(): List<String> = (engineVerbs() + heldVerbs() + outputVerbs() + otherVerbs()).map { "$it" }

/** So many normal and exponential values reach the tails, which take a logarithm. */
private fun engineVerbs(): List<Any> = dice().run {
    listOf(
        listOf(nextInt(), nextInt(6), nextInt(1, 7), nextLong(), nextLong(9), nextLong(1, 9), nextBoolean()),
        listOf(nextFloat(), nextDouble(), nextDouble(2.0), ByteArray(9).also(::nextBytes).asList()),
        listOf(ints(9, 1, 7).sum(), longs(9).sum(), doubles(9).max()),
        List(100_000) { nextGaussian() + nextExponential() + nextGaussian(1.0, 2.0) }.hashCode(),
        SplitMixRandom.fromText(child("name").child(1).copy().toText()),
    )
}

private fun heldVerbs(): List<Any> = dice().let { dice ->
    listOf(
        listOf(Algorithms.pick(words, dice), Algorithms.pick(words.toSet(), dice), Algorithms.sample(words, 3, dice)),
        Algorithms.pickWhere(ints, { it > 30 }, dice),
        Algorithms.pickByWeight(doubles, { it }, dice),
        Algorithms.sampleByWeight(doubles, { it }, 3, dice),
        listOf(Algorithms.pickIndex(doubles.toDoubleArray(), dice), IntAlgorithms.pick(ints.toIntArray(), dice)),
        listOf(words.sample(3, seed = 1), mapOf("a" to 1, "b" to 2).randomKeyByWeight(Random(1))),
        words.toMutableList().also { Algorithms.shuffle(it, dice) },
        IntArray(3_000_000) { it }.also { IntAlgorithms.shuffle(it, dice) }.contentHashCode(),
        longs.toLongArray().also { LongAlgorithms.shuffle(it, java.util.Random(1)) }.asList(),
        doubles.toDoubleArray().also { DoubleAlgorithms.shuffle(it, dice) }.asList(),
        "shuffle".toCharArray().also { Algorithms.shuffle(it, dice) }.asList(),
    )
}

private fun outputVerbs(): List<Any> {
    val text = StringBuilder()
    Outputs.batches<String>(16) { text.append(it) }.use { Algorithms.copy(words, it) }
    IntOutputs.buffered(IntOutputs.printer(text, " "), 4).use {
        IntAlgorithms.copy(StreamIterators.charsOf("abc".reader()), it)
    }
    val many = IntArray(300_000)
    IntAlgorithms.generate(ExecutionPolicy.PARALLEL, many) { 2 }
    val failure = runCatching { IntAlgorithms.generate(ExecutionPolicy.PARALLEL, many.clone()) { error("no more") } }
    return listOf(text, many.sum(), failure)
}

private fun otherVerbs(): List<Any> {
    val table = lootTable<String> { chance(0.5) { drop("gem", 1..3) } }
    val merged = IntReservoir(3, Randomness.seeded(1)).apply { ints.forEach(::put) }
    merged.merge(IntReservoir(3, Randomness.seeded(2)).apply { ints.forEach(::put) })
    return views() + listOf(
        listOf(table, table.roll(Random(1)), table.roll(dice()), table.chanceOf("gem")),
        merged,
        words.stream().collect(RandomCollectors.toRandomSet(Randomness.seeded(1))),
        RandomList(words, Randomness.from(dice())).snapshot().draw(3),
        ShuffleBag(words, Randomness.from(dice())).peek(50),
        listOf(RandomList(words).copy().size, IntReservoir(3).seen(), table.roll().size <= 1),
    )
}
