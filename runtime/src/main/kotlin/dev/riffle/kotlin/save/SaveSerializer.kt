@file:OptIn(ExperimentalSerializationApi::class)

package dev.riffle.kotlin.save

import dev.riffle.internal.save.Entries
import dev.riffle.internal.save.Save
import dev.riffle.internal.save.Saver
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.modules.SerializersModule

/**
 * Stores a property of a declared [type] as its readable entries, and a state that has all the rest.
 *
 * @param generated says how to make the class, if the property is declared as a generated container
 */
internal class SaveSerializer(
    private val type: Class<*>,
    private val saver: Saver,
    private val layout: Layout,
    private val element: KSerializer<Any>,
    mapped: KSerializer<Any> = element,
    private val generated: GeneratedClass? = null,
) : KSerializer<Any> {
    @Suppress("UNCHECKED_CAST")
    private val formSerializer = layout.serializer(element, mapped) as KSerializer<Form>

    override val descriptor: SerialDescriptor get() = formSerializer.descriptor

    override fun serialize(encoder: Encoder, value: Any) {
        val form = explained({ "cannot save a ${type.simpleName}" }) {
            saver.save(value).let { layout.formOf(it, StateText.write(it)) }
        }
        encoder.encodeSerializableValue(formSerializer, form)
    }

    override fun deserialize(decoder: Decoder): Any {
        val form = decoder.decodeSerializableValue(formSerializer)
        val stored = form.state.takeIf { it.isNotEmpty() }?.let(::parse)
        // ProtoBuf leaves out an empty list, so the state must tell that from one which was lost.
        if (form.elements === ABSENT && form.entries === ABSENT && stored?.state?.size != 0) {
            val field = if (layout == Layout.STATE) "\"state\"" else "\"elements\" or \"entries\""
            throw SerializationException("a ${type.simpleName} needs $field")
        }
        val field = if (layout == Layout.STATE) {
            "state"
        } else if (form.entries.isEmpty()) {
            "elements"
        } else {
            "entries"
        }
        return explained({ "cannot open the \"$field\" of a ${type.simpleName}" }) {
            saver.restore(saveOf(form, stored, decoder.serializersModule))
        }
    }

    private fun parse(text: String): StoredState = explained({ "cannot use the \"state\" ${quoted(text)}" }) {
        val stored = if (FirstVersionState.matches(text)) FirstVersionState.parse(text) else StateText.parse(text)
        require(stored.kind in kinds()) { "it is the state of a ${stored.kind}, not of a ${type.simpleName}" }
        stored
    }

    /** Returns the kinds of save that the declared type can hold, with the plainest first. */
    private fun kinds(): List<String> = generated?.let { listOf(it.kind) }
        ?: saver.classes().filter { type.isAssignableFrom(it.type()) }.map { it.kind() }

    private fun saveOf(form: Form, stored: StoredState?, module: SerializersModule): Save {
        val entries = layout.entriesOf(form, Entries.schemaOf(stored?.kind ?: kinds().first()))
        val kind = stored?.kind ?: plainestKind(entries)
        if (stored != null) entries.handles?.let { undoRounding(it, stored.handles) }
        // Version 1 opened a set whose objects had become equal, and so must this code.
        entries.mayHaveBecomeEqual = FirstVersionState.matches(form.state) && element.descriptor.kind !is PrimitiveKind
        val factory = when {
            generated != null -> generated.factory
            stored == null -> module.generatedClass(kind, element, null)?.factory
            else -> stored.factoryName?.let { module.factoryFor(kind, element, it) }
        }
        return Save(kind, factory, form.setting, entries, stored?.state)
    }

    /** Returns the first kind that loses nothing of the entries. If none can hold them, any will refuse them. */
    private fun plainestKind(entries: Entries): String = kinds().run {
        when {
            entries.weights != null -> find { "Weighted" in it }
            entries.handles != null -> find { it.endsWith("SlotMap") }
            else -> null
        } ?: first()
    }
}

/** Turns whatever goes wrong into the exception that callers of a format expect. */
internal inline fun <T> explained(context: () -> String, work: () -> T): T = try {
    work()
} catch (e: Exception) {
    val cause = if (e is IllegalArgumentException) e.message else e.toString()
    throw SerializationException("${context()}: $cause", e)
}

/** Returns the start of a text that may be very long, for a message. */
internal fun quoted(text: String): String = if (text.length > 40) "\"${text.take(40)}...\"" else "\"$text\""
