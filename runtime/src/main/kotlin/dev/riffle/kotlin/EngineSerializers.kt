package dev.riffle.kotlin

import dev.riffle.internal.Contents
import dev.riffle.python.NumpyGenerator
import dev.riffle.python.NumpyRandomState
import dev.riffle.python.NumpySeedSequence
import dev.riffle.python.Pcg64
import dev.riffle.python.PythonRandom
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
import kotlinx.serialization.SerializationException
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.modules.SerializersModuleBuilder
import java.util.random.RandomGenerator
import kotlin.reflect.KClass

internal fun SerializersModuleBuilder.engineSerializers() {
    val supertypes = listOf(MersenneTwister::class, Minstd::class, RandomGenerator::class, java.util.Random::class)
    val fromPython: List<KClass<*>> =
        listOf(
            PythonRandom::class,
            NumpyRandomState::class,
            NumpyGenerator::class,
            Pcg64::class,
            NumpySeedSequence::class,
        )
    for (type in engines.dropLast(1).map { it.type } + supertypes + fromPython) {
        @Suppress("UNCHECKED_CAST")
        contextual(type as KClass<Any>, EngineSerializer(type))
    }
}

/** A class of engine, with the name and the text that it is stored by. */
private class Engine<T : Any>(
    val name: String,
    val type: KClass<T>,
    val read: (String) -> Any?,
    val write: (T) -> String,
) {
    fun textOf(engine: Any): String = write(type.java.cast(engine))
}

/** The last takes any generator that the others do not. */
private val engines = listOf(
    Engine("SplitMix64", SplitMix64::class, SplitMix64::fromText, SplitMix64::toText),
    Engine("SplitMixRandom", SplitMixRandom::class, SplitMixRandom::fromText, SplitMixRandom::toText),
    Engine("Mt19937", Mt19937::class, { Mt19937.fromText(it, LIBSTDCXX) }) { it.toText(LIBSTDCXX) },
    Engine("Mt19937_64", Mt19937_64::class, { Mt19937_64.fromText(it, LIBSTDCXX) }) { it.toText(LIBSTDCXX) },
    Engine("MinstdRand", MinstdRand::class, { MinstdRand.fromText(it, LIBSTDCXX) }) { it.toText(LIBSTDCXX) },
    Engine("MinstdRand0", MinstdRand0::class, { MinstdRand0.fromText(it, LIBSTDCXX) }) { it.toText(LIBSTDCXX) },
    Engine("serialized", Any::class, { StateText.read(it, Contents()) }) { StateText.write(it, Contents()) },
)

private class EngineSerializer(private val type: KClass<*>) : KSerializer<Any> {
    private val form = Fields("dev.riffle.Engine", "engine" to String.serializer(), "state" to String.serializer())

    override val descriptor: SerialDescriptor = form.descriptor

    override fun serialize(encoder: Encoder, value: Any) {
        val engine = engines.first { it.type.isInstance(value) }
        form.serialize(encoder, mapOf("engine" to engine.name, "state" to explained { engine.textOf(value) }))
    }

    override fun deserialize(decoder: Decoder): Any {
        val fields = form.deserialize(decoder)
        val name = fields.required("engine")
        val engine = engines.find { it.name == name } ?: throw SerializationException("no engine is called $name")
        return explained { engine.read(fields.required("state") as String) }.asInstanceOf(type)
    }
}
