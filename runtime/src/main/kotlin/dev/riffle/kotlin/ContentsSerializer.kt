package dev.riffle.kotlin

import dev.riffle.internal.Contents
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.builtins.ListSerializer
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.modules.SerializersModule
import kotlin.reflect.KClass

/** The names of the fields that differ between kinds of object. They are part of the stored form. */
internal enum class Layout(val key: String, val setting: String? = null) {
    ELEMENTS("value"),
    MAP("key"),
    WEIGHTED_MAP("key"),
    RESERVOIR("value", "size"),
    SHUFFLE_BAG("value", "gap"),
}

/**
 * Stores an object as its readable contents, and a state that has all the rest. The state starts with a
 * digest of the contents, which shows whether a person has changed them.
 */
internal class ContentsSerializer(
    private val type: KClass<*>,
    private val layout: Layout,
    private val key: KSerializer<Any>,
    private val value: KSerializer<Any>?,
    private val anew: (Contents) -> Any,
) : KSerializer<Any> {
    private val entry = Fields(
        "dev.riffle.Entry",
        layout.key to key,
        value?.let { "value" to it },
        ("weight" to Double.serializer()).takeIf { value == null },
        ("handle" to Long.serializer()).takeIf { layout == Layout.ELEMENTS },
    )
    private val form = Fields(
        "dev.riffle.$layout",
        layout.setting?.let { it to Int.serializer() },
        ("elements" to ListSerializer(key)).takeIf { layout.key == "value" },
        "entries" to ListSerializer(entry),
        "state" to String.serializer(),
    )

    override val descriptor: SerialDescriptor = form.descriptor

    override fun serialize(encoder: Encoder, value: Any) {
        // A container within another has a digest of its own.
        if (encoder is Digest) return
        val contents = Contents()
        val state = explained { StateText.write(value, contents) }
        val fields = mutableMapOf<String, Any>("state" to "${digest(contents, encoder.serializersModule)}:$state")
        layout.setting?.let { fields[it] = contents.setting }
        if (layout.key == "value" && !contents.weighted && !contents.hasHandles) {
            fields["elements"] = contents.entries.map { it.key }
        } else {
            fields["entries"] = contents.entries.map { fieldsOf(it, contents.weighted) }
        }
        form.serialize(encoder, fields)
    }

    private fun fieldsOf(entry: Contents.Entry, weighted: Boolean): Map<String, Any> = buildMap {
        put(layout.key, entry.key)
        entry.value?.let { put("value", it) }
        if (weighted) put("weight", entry.weight)
        if (entry.handle != 0L) put("handle", entry.handle)
    }

    override fun deserialize(decoder: Decoder): Any {
        val fields = form.deserialize(decoder)
        val contents = contentsOf(fields)
        val state = fields["state"] as String?
        contents.edited = state == null || state.substringBefore(':') != digest(contents, decoder.serializersModule)
        val result = explained {
            if (state ==
                null
            ) {
                anew(contents)
            } else {
                StateText.read(state.substringAfter(':'), contents)
            }
        }
        return result.asInstanceOf(type)
    }

    private fun contentsOf(fields: Map<String, Any>): Contents {
        if ("elements" !in fields && "entries" !in fields) {
            throw SerializationException(
                "a ${type.simpleName} needs \"elements\" or \"entries\", but has ${fields.keys}",
            )
        }
        val contents = Contents()
        layout.setting?.let { contents.setting = (fields[it] ?: if (it == "gap") 0 else fields.required(it)) as Int }
        for (element in (fields["elements"] as List<*>?).orEmpty()) {
            contents.entries += Contents.Entry(element ?: throw SerializationException("null elements are refused"))
        }
        @Suppress("UNCHECKED_CAST")
        for (entry in (fields["entries"] as List<Map<String, Any>>?).orEmpty()) {
            contents.weighted = contents.weighted || "weight" in entry
            val weight = if (layout == Layout.WEIGHTED_MAP) entry.required("weight") else entry["weight"]
            contents.entries += Contents.Entry(
                entry.required(layout.key),
                value?.let { entry.required("value") },
                weight as Double? ?: 1.0,
                entry["handle"] as Long? ?: 0,
            )
        }
        return contents
    }

    private fun digest(contents: Contents, module: SerializersModule): String = Digest(module).apply {
        encodeInt(contents.setting)
        for (entry in contents.entries) {
            add(key, entry.key)
            entry.value?.let { add(value!!, it) }
            encodeDouble(entry.weight)
            encodeLong(entry.handle)
        }
    }.toString()
}

/** Turns whatever goes wrong with a state into the exception that callers of a format expect. */
internal fun <T> explained(work: () -> T): T = try {
    work()
} catch (e: Exception) {
    throw SerializationException(e.toString(), e)
}

internal fun Any?.asInstanceOf(type: KClass<*>): Any = takeIf(type::isInstance)
    ?: throw SerializationException("the state is of a ${this?.javaClass?.name}, not of a ${type.java.name}")
