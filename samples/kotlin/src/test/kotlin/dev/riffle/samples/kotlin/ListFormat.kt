@file:OptIn(ExperimentalSerializationApi::class)

package dev.riffle.samples.kotlin

import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.AbstractDecoder
import kotlinx.serialization.encoding.AbstractEncoder
import kotlinx.serialization.encoding.CompositeEncoder
import kotlinx.serialization.modules.SerializersModule

/** Writes a format with no field names: the values in turn, with its size before each list. */
internal class ListOutput(override val serializersModule: SerializersModule) : AbstractEncoder() {
    val values = ArrayDeque<Any>()

    override fun encodeValue(value: Any) = values.addLast(value)

    override fun beginCollection(descriptor: SerialDescriptor, collectionSize: Int): CompositeEncoder =
        apply { encodeInt(collectionSize) }
}

internal class ListInput(private val values: ArrayDeque<Any>, override val serializersModule: SerializersModule) :
    AbstractDecoder() {
    override fun decodeValue(): Any = values.removeFirst()

    override fun decodeSequentially(): Boolean = true

    override fun decodeCollectionSize(descriptor: SerialDescriptor): Int = decodeInt()

    override fun decodeElementIndex(descriptor: SerialDescriptor): Int = error("this format has no field names")
}
