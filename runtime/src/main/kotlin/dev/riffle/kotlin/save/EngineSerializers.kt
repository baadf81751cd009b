// This file has the serializers of engines and of Kotlin's Random.
package dev.riffle.kotlin.save

import dev.riffle.internal.Platform
import dev.riffle.kotlin.EngineRandom
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.modules.SerializersModuleBuilder
import kotlin.random.Random
import kotlin.random.asJavaRandom
import kotlin.random.asKotlinRandom
import kotlin.reflect.KClass

/** The stored form of an engine: the name of its class, and the text of its state. */
@Serializable
@SerialName("dev.riffle.Engine")
internal class EngineForm(val engine: String, val state: String) {
    fun open(): Any = engineClassCalled(engine).read(state)
}

internal fun engineFormOf(generator: Any): EngineForm = engineClassOf(generator).formOf(generator)

/**
 * The stored form of a Kotlin generator. Riffle's `asKotlinRandom` and Kotlin's own take different numbers from
 * one engine, so [adapter] says which it was.
 */
@Serializable
@SerialName("dev.riffle.KotlinRandom")
private class KotlinRandomForm(val engine: String, val state: String, val adapter: String)

@Suppress("UNCHECKED_CAST")
internal fun SerializersModuleBuilder.engineSerializers() {
    for (type in declarableEngineTypes) {
        val serializer = ConvertingSerializer(EngineForm.serializer(), ::engineFormOf) { it.openAs(type) }
        contextual(type.kotlin as KClass<Any>, serializer)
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
    val form = engineFormOf(if (random is EngineRandom) NewerEngines.engineOf(random) else random.asJavaRandom())
    return KotlinRandomForm(form.engine, form.state, if (random is EngineRandom) "riffle" else "kotlin")
}

private fun openKotlinRandom(form: KotlinRandomForm): Random = EngineForm(form.engine, form.state).run {
    when (form.adapter) {
        "riffle" -> openAs(generatorType()).let(NewerEngines::adapt)
        "kotlin" -> openAs(java.util.Random::class.java).asKotlinRandom()
        else -> throw SerializationException("no \"adapter\" is called ${quoted(form.adapter)}")
    }
}

private fun generatorType(): Class<*> = Platform.randomGenerator()
    ?: throw SerializationException("the \"adapter\" of Riffle's asKotlinRandom needs Android API 35; use Kotlin's own")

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
