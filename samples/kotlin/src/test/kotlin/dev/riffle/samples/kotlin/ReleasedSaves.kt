@file:OptIn(ExperimentalSerializationApi::class)

package dev.riffle.samples.kotlin

import dev.riffle.api.RandomCollection
import dev.riffle.kotlin.asKotlinRandom
import dev.riffle.kotlin.riffleSerializers
import dev.riffle.kotlin.riffleSerializersOf
import dev.riffle.python.NumpyGenerator
import dev.riffle.python.NumpyRandomState
import dev.riffle.python.NumpySeedSequence
import dev.riffle.python.Pcg64
import dev.riffle.python.PythonRandom
import dev.riffle.random.BernoulliDistribution
import dev.riffle.random.Dialect
import dev.riffle.random.DiscreteDistribution
import dev.riffle.random.ExponentialDistribution
import dev.riffle.random.MinstdRand
import dev.riffle.random.MinstdRand0
import dev.riffle.random.Mt19937
import dev.riffle.random.Mt19937_64
import dev.riffle.random.NormalDistribution
import dev.riffle.random.Randomness
import dev.riffle.random.SplitMix64
import dev.riffle.random.SplitMixRandom
import dev.riffle.random.UniformFloatDistribution
import dev.riffle.random.UniformIntDistribution
import dev.riffle.random.UniformLongDistribution
import dev.riffle.random.UniformRealDistribution
import dev.riffle.sampling.Permutation
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.cbor.Cbor
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.jsonObject
import kotlinx.serialization.modules.plus
import kotlinx.serialization.protobuf.ProtoBuf
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.ObjectInputStream
import java.io.ObjectOutputStream
import java.util.Base64
import java.util.random.RandomGenerator
import kotlin.random.Random
import kotlin.reflect.KClass
import kotlin.random.asKotlinRandom as asStandardKotlinRandom

internal val module = riffleSerializers + riffleSerializersOf(::CardRandomList, Card.serializer())
private val json = Json { serializersModule = module }
private val cbor = Cbor { serializersModule = module }
private val protoBuf = ProtoBuf { serializersModule = module }

/** The ways of saving. Each gives one line of text, so the binary ones use Base64. */
internal enum class SaveFormat {
    JAVA,
    JSON,
    CBOR,
    PROTOBUF,
    ;

    val fileName = "${name.lowercase()}.tsv"

    fun write(serializer: KSerializer<Any>, value: Any): String = when (this) {
        JAVA -> base64(ByteArrayOutputStream().also { ObjectOutputStream(it).writeObject(value) }.toByteArray())
        JSON -> json.encodeToString(serializer, value)
        CBOR -> base64(cbor.encodeToByteArray(serializer, value))
        PROTOBUF -> base64(protoBuf.encodeToByteArray(serializer, value))
    }

    fun read(serializer: KSerializer<Any>, text: String): Any = when (this) {
        JAVA -> ObjectInputStream(bytes(text).inputStream()).readObject()
        JSON -> json.decodeFromString(serializer, text)
        CBOR -> cbor.decodeFromByteArray(serializer, bytes(text))
        PROTOBUF -> protoBuf.decodeFromByteArray(serializer, bytes(text))
    }

    private fun base64(bytes: ByteArray) = Base64.getEncoder().encodeToString(bytes)

    private fun bytes(text: String) = Base64.getDecoder().decode(text)
}

/** One object to save, which has some history, and the type that a program declares it as. */
internal class Save(
    private val case: Case<*>,
    sourceName: String,
    source: Randomness,
    type: KClass<*>? = null,
    element: KSerializer<*> = String.serializer(),
) {
    val value: Any = case.make(source).also { case.play(it, 1, steps = 10) }
    val name = "${value.javaClass.simpleName}, $sourceName"

    @Suppress("UNCHECKED_CAST")
    val serializer = module.getContextual(type ?: value::class, listOf(element, element)) as KSerializer<Any>

    /** Returns the elements, weights, handles and settings of an object, in an order that no seed affects. */
    fun contentsOf(opened: Any): String = json.encodeToJsonElement(serializer, opened).jsonObject
        .filterKeys { it != "state" }
        .mapValues { (_, field) -> if (field is JsonArray) field.map { "$it" }.sorted() else field }
        .toString()

    /** Uses an object, and returns a hash of all that it gave. */
    fun futureOf(opened: Any): String = case.play(opened, 11, steps = 40).hashCode().toString()
}

private val sources = mapOf(
    "seeded" to { Randomness.seeded(1) },
    "on iteration" to { Randomness.seeded(2).onIteration() },
    "with an engine" to { Randomness.from(SplitMix64(3)) },
    "unseeded" to { Randomness.unseeded() },
)

private val engines = listOf(
    Case(make = { SplitMix64(1) }) { nextLong() },
    Case(make = { Mt19937(1) }) { nextLong() },
    Case(make = { Mt19937_64(1) }) { nextLong() },
    Case(make = { MinstdRand(1) }) { nextLong() },
    Case(make = { MinstdRand0(1) }) { nextLong() },
    Case(make = { PythonRandom(1) }) { random() },
    Case(make = { NumpyRandomState(1) }) { random() },
    Case(make = { NumpyGenerator.defaultRng(1) }) { random() },
    Case(make = { Pcg64(1) }) { nextLong() },
    Case(make = { NumpySeedSequence(1) }) { spawn(1)[0].generateState(1)[0] },
)

/** The kinds that have nothing for people to edit, and are no engines. */
private val others = listOf(
    Case(make = { SplitMixRandom(1) }) { nextInt(6) },
    Case(make = { Permutation.of(1L shl 60, -3) }) { at(it.toLong()) },
    Case(make = { Randomness.seeded(-1).onIteration() }) { child(it.toLong()) },
    Case(make = { UniformIntDistribution(1, 6, Dialect.LIBCXX) }) { next(Mt19937(it.toLong())) },
    Case(make = { UniformLongDistribution(-1, Long.MAX_VALUE) }) { next(SplitMix64(it.toLong())) },
    Case(make = { UniformRealDistribution(0.1, 0.3) }) { next(SplitMix64(it.toLong())) },
    Case(make = { UniformFloatDistribution(0.1f, 0.3f) }) { next(SplitMix64(it.toLong())) },
    Case(make = { BernoulliDistribution(0.3) }) { next(SplitMix64(it.toLong())) },
    Case(make = { ExponentialDistribution(2.0) }) { next(SplitMix64(it.toLong())) },
    Case(make = { DiscreteDistribution(70.0, 29.0, 1.0) }) { next(SplitMix64(it.toLong())) },
    // After an odd number of calls, this one keeps a value for the next.
    Case(make = { NormalDistribution(1.0, 2.0, Dialect.LIBSTDCXX).apply { next(Mt19937(1)) } }) {
        next(Mt19937(it.toLong()))
    },
)

private val kotlinGenerators = mapOf<String, () -> Random>(
    "of Kotlin" to { Random(1) },
    "over an engine" to { Mt19937(1).asKotlinRandom() },
    "over a Random" to { SplitMixRandom(1).asStandardKotlinRandom() },
)

private val jdkEngine = Case(make = { java.util.Random(1) }) { nextLong() }

private val generated = Case(make = ::CardRandomList) { add(Card(it, Suit.entries[it % 4])) to pick() }

/** Returns a new object of every savable kind, from every kind of source. */
internal fun allSaves(): List<Save> = buildList {
    for ((name, source) in sources) {
        savableKinds.mapTo(this) { Save(it, name, source()) }
        add(Save(generated, name, source()))
        add(Save(generated, "$name, by its api type", source(), RandomCollection::class, Card.serializer()))
    }
    engines.mapTo(this) { Save(it, "seeded", Randomness.seeded(1)) }
    others.mapTo(this) { Save(it, "seeded", Randomness.seeded(1)) }
    sequences.mapTo(this) { Save(it, "seeded", Randomness.seeded(1)) }
    for ((name, make) in kotlinGenerators) {
        add(Save(Case(make = { make() }) { nextInt(6) to nextDouble() }, name, Randomness.seeded(1), Random::class))
    }
    add(Save(jdkEngine, "seeded", Randomness.seeded(1), RandomGenerator::class))
}

/** Writes the fixtures of a release into a folder. Run it with the jars of that release. */
fun main(args: Array<String>) {
    val saves = allSaves()
    fun write(fileName: String, line: (Save) -> String) =
        File(args[0], fileName).writeText(saves.joinToString("") { "${it.name}\t${line(it)}\n" })
    for (format in SaveFormat.entries) write(format.fileName) { format.write(it.serializer, it.value) }
    write("contents.tsv") { it.contentsOf(it.value) }
    write("futures.tsv") { it.futureOf(it.value) }
}
