package dev.riffle.kotlin

import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.buildClassSerialDescriptor
import kotlinx.serialization.encoding.CompositeDecoder
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.encoding.decodeStructure
import kotlinx.serialization.encoding.encodeStructure

/** Stores a map of names to values as a structure in which every field is optional. */
internal class Fields(name: String, vararg fields: Pair<String, KSerializer<*>>?) : KSerializer<Map<String, Any>> {
    @Suppress("UNCHECKED_CAST")
    private val fields = fields.filterNotNull() as List<Pair<String, KSerializer<Any?>>>

    override val descriptor: SerialDescriptor = buildClassSerialDescriptor(name) {
        for ((field, serializer) in this@Fields.fields) element(field, serializer.descriptor, isOptional = true)
    }

    override fun serialize(encoder: Encoder, value: Map<String, Any>): Unit = encoder.encodeStructure(descriptor) {
        fields.forEachIndexed { index, (field, serializer) ->
            value[field]?.let { encodeSerializableElement(descriptor, index, serializer, it) }
        }
    }

    override fun deserialize(decoder: Decoder): Map<String, Any> = decoder.decodeStructure(descriptor) {
        val values = mutableMapOf<String, Any>()
        for (index in generateSequence {
            decodeElementIndex(descriptor).takeIf { it != CompositeDecoder.DECODE_DONE }
        }) {
            val (field, serializer) = fields[index]
            val value = decodeSerializableElement(descriptor, index, serializer)
            if (value == null || values.put(field, value) != null) {
                throw SerializationException("the field \"$field\" is null, or comes twice")
            }
        }
        values
    }
}

internal fun Map<String, Any>.required(field: String): Any =
    this[field] ?: throw SerializationException("the field \"$field\" is missing from $this")
