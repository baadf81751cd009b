package dev.riffle.kotlin

import dev.riffle.internal.Mix
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.encoding.AbstractEncoder
import kotlinx.serialization.modules.SerializersModule

/** Hashes what a serializer writes. Unlike a hash code, that is the same in every run. */
@OptIn(ExperimentalSerializationApi::class)
internal class Digest(override val serializersModule: SerializersModule) : AbstractEncoder() {
    private var hash = 0L

    fun add(serializer: KSerializer<Any>, value: Any) {
        try {
            serializer.serialize(this, value)
        } catch (_: RuntimeException) {
            // A serializer for one format alone, such as that of JsonElement, refuses this encoder.
            encodeString(value.toString())
        }
    }

    override fun encodeLong(value: Long) {
        hash = Mix.derive(hash, value)
    }

    override fun encodeDouble(value: Double): Unit = encodeLong(value.toBits())

    /** Is given the other primitives, strings, and the indices of enum constants. */
    override fun encodeValue(value: Any): Unit = encodeLong(value.hashCode().toLong())

    override fun encodeNull(): Unit = encodeLong(Long.MIN_VALUE)

    override fun toString(): String = java.lang.Long.toHexString(hash)
}
