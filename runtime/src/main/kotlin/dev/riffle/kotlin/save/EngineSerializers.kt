package dev.riffle.kotlin.save

import dev.riffle.internal.save.Entries
import dev.riffle.internal.save.Save
import dev.riffle.kotlin.EngineRandom
import dev.riffle.random.Dialect.LIBSTDCXX
import dev.riffle.random.MersenneTwister
import dev.riffle.random.Minstd
import dev.riffle.random.MinstdRand
import dev.riffle.random.MinstdRand0
import dev.riffle.random.Mt19937
import dev.riffle.random.Mt19937_64
import dev.riffle.random.SplitMix64
import dev.riffle.random.SplitMixRandom
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.modules.SerializersModuleBuilder
import java.util.random.RandomGenerator
import kotlin.random.Random
import kotlin.random.asJavaRandom
import kotlin.random.asKotlinRandom
import kotlin.reflect.KClass

/** The stored form of an engine: the name of its class, and the text of its state. */
@Serializable
@SerialName("dev.riffle.Engine")
internal class EngineForm(val engine: String, val state: String) {
    fun open(): Any = requireNotNull(engines.find { it.name == engine }) { "no engine is called $engine" }.read(state)
}

internal fun engineFormOf(generator: Any): EngineForm = engines.first {
    it.type.isInstance(generator)
}.formOf(generator)

/**
 * The stored form of a Kotlin generator. Riffle's `asKotlinRandom` and Kotlin's own take different numbers from
 * one engine, so [adapter] says which it was.
 */
@Serializable
@SerialName("dev.riffle.KotlinRandom")
private class KotlinRandomForm(val engine: String, val state: String, val adapter: String)

/** A class of engine, with the name and the text that it is stored by. */
private class Engine<T : Any>(
    val name: String,
    val type: Class<out T>,
    val read: (String) -> Any,
    private val write: (T) -> String,
) {
    fun formOf(engine: Any): EngineForm = EngineForm(name, write(type.cast(engine)))
}

private val ownEngines: List<Engine<*>> = listOf(
    Engine("SplitMixRandom", SplitMixRandom::class.java, SplitMixRandom::fromText, SplitMixRandom::toText),
    Engine("SplitMix64", SplitMix64::class.java, SplitMix64::fromText, SplitMix64::toText),
    Engine("Mt19937", Mt19937::class.java, { Mt19937.fromText(it, LIBSTDCXX) }) { it.toText(LIBSTDCXX) },
    Engine("Mt19937_64", Mt19937_64::class.java, { Mt19937_64.fromText(it, LIBSTDCXX) }) { it.toText(LIBSTDCXX) },
    Engine("MinstdRand", MinstdRand::class.java, { MinstdRand.fromText(it, LIBSTDCXX) }) { it.toText(LIBSTDCXX) },
    Engine("MinstdRand0", MinstdRand0::class.java, { MinstdRand0.fromText(it, LIBSTDCXX) }) { it.toText(LIBSTDCXX) },
) + pythonSaver.classes().map { saved ->
    val read = { text: String -> pythonSaver.restore(Save(saved.kind(), null, 0, Entries(arrayOf<Any>(text)), null)) }
    Engine<Any>(saved.kind(), saved.type(), read) { (pythonSaver.save(it).elements() as Array<*>)[0] as String }
}

/** The last takes any generator that is not Riffle's. */
private val engines: List<Engine<*>> =
    ownEngines + Engine("serialized", Any::class.java, { SerializedGenerators.read(it) }, SerializedGenerators::write)

@Suppress("UNCHECKED_CAST")
internal fun SerializersModuleBuilder.engineSerializers() {
    val supertypes = listOf(MersenneTwister::class, Minstd::class, RandomGenerator::class, java.util.Random::class)
    for (type in ownEngines.map { it.type.kotlin } + supertypes) {
        contextual(
            type as KClass<Any>,
            ConvertingSerializer(EngineForm.serializer(), ::engineFormOf) {
                it.openAs(type.java)
            },
        )
    }
    contextual(
        Random::class,
        ConvertingSerializer(KotlinRandomForm.serializer(), ::kotlinRandomFormOf, ::openKotlinRandom),
    )
}

private fun <T : Any> EngineForm.openAs(type: Class<T>): T =
    explained({ "cannot open the \"engine\" ${quoted(engine)} with the \"state\" ${quoted(state)}" }) {
        val opened = open()
        require(type.isInstance(opened)) { "it is the state of a ${opened.javaClass.name}, not of a ${type.name}" }
        type.cast(opened)
    }

private fun kotlinRandomFormOf(random: Random): KotlinRandomForm {
    val form = engineFormOf(if (random is EngineRandom) random.engine else random.asJavaRandom())
    return KotlinRandomForm(form.engine, form.state, if (random is EngineRandom) "riffle" else "kotlin")
}

private fun openKotlinRandom(form: KotlinRandomForm): Random = EngineForm(form.engine, form.state).run {
    when (form.adapter) {
        "riffle" -> EngineRandom(openAs(RandomGenerator::class.java))
        "kotlin" -> openAs(java.util.Random::class.java).asKotlinRandom()
        else -> throw SerializationException("no \"adapter\" is called ${quoted(form.adapter)}")
    }
}

/** Stores a generator as its form. */
private class ConvertingSerializer<T : Any, F>(
    private val form: KSerializer<F>,
    private val toForm: (T) -> F,
    private val fromForm: (F) -> T,
) : KSerializer<T> {
    override val descriptor: SerialDescriptor get() = form.descriptor

    override fun serialize(encoder: Encoder, value: T): Unit =
        encoder.encodeSerializableValue(form, explained({ "cannot save an engine" }) { toForm(value) })

    override fun deserialize(decoder: Decoder): T = fromForm(decoder.decodeSerializableValue(form))
}
