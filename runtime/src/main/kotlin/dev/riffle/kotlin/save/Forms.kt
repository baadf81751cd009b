@file:OptIn(ExperimentalSerializationApi::class)

package dev.riffle.kotlin.save

import kotlinx.serialization.EncodeDefault
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

// These classes are the stored form. CBOR and ProtoBuf saves exist, so a field keeps its name, type and
// place, and a new one comes last. No field is nullable, since ProtoBuf cannot write an optional null.

/** What a format writes and reads in the place of a Riffle object. */
internal interface Form {
    /** The size of a reservoir, or the gap of a shuffle bag. */
    val setting: Int get() = 0
    val elements: List<Any> get() = ABSENT
    val entries: List<Entry> get() = ABSENT

    /** This is empty if it was left out. */
    val state: String
}

/** An element that has a weight, a handle or a value in a map. */
internal interface Entry {
    val element: Any
    val mapped: Any? get() = null

    /** This is NaN if it was left out. */
    val weight: Double get() = Double.NaN

    /** This is 0 if it was left out. */
    val handle: Long get() = 0
}

/**
 * A list that makes each item when it is asked for. It equals only itself, so a format does not take an empty
 * one for [ABSENT], and writes it.
 */
internal class ListField<out T>(override val size: Int, private val item: (Int) -> T) : AbstractList<T>() {
    override fun get(index: Int): T = item(index)

    override fun equals(other: Any?): Boolean = this === other

    override fun hashCode(): Int = size
}

/** The value of a list that was left out. */
internal val ABSENT: List<Nothing> = ListField(0) { throw IndexOutOfBoundsException("$it") }

@Serializable
@SerialName("dev.riffle.ELEMENTS")
internal class CollectionForm<E : Any>(
    override val elements: List<E> = ABSENT,
    override val entries: List<ElementEntry<E>> = ABSENT,
    override val state: String = "",
) : Form

@Serializable
@SerialName("dev.riffle.MAP")
internal class MapForm<K : Any, V : Any>(
    override val entries: List<MapEntry<K, V>> = ABSENT,
    override val state: String = "",
) : Form

@Serializable
@SerialName("dev.riffle.WEIGHTED_MAP")
internal class WeightedMapForm<K : Any>(
    override val entries: List<WeightEntry<K>> = ABSENT,
    override val state: String = "",
) : Form

@Serializable
@SerialName("dev.riffle.RESERVOIR")
internal class ReservoirForm<E : Any>(
    val size: Int,
    override val elements: List<E> = ABSENT,
    override val entries: List<ElementEntry<E>> = ABSENT,
    override val state: String = "",
) : Form {
    override val setting: Int get() = size
}

@Serializable
@SerialName("dev.riffle.SHUFFLE_BAG")
internal class ShuffleBagForm<E : Any>(
    @EncodeDefault val gap: Int = 0,
    override val elements: List<E> = ABSENT,
    override val entries: List<ElementEntry<E>> = ABSENT,
    override val state: String = "",
) : Form {
    override val setting: Int get() = gap
}

/** The form of an object that has nothing for people to edit. */
@Serializable
@SerialName("dev.riffle.STATE")
internal class StateForm(override val state: String) : Form

@Serializable
@SerialName("dev.riffle.Entry")
internal class ElementEntry<E : Any>(
    val value: E,
    @Serializable(with = WeightSerializer::class) override val weight: Double = Double.NaN,
    override val handle: Long = 0,
) : Entry {
    override val element: Any get() = value
}

@Serializable
@SerialName("dev.riffle.MapEntry")
internal class MapEntry<K : Any, V : Any>(val key: K, val value: V) : Entry {
    override val element: Any get() = key
    override val mapped: Any get() = value
}

@Serializable
@SerialName("dev.riffle.WeightEntry")
internal class WeightEntry<K : Any>(
    val key: K,
    @Serializable(with = WeightSerializer::class) override val weight: Double,
) : Entry {
    override val element: Any get() = key
}

/** Keeps NaN, which stands for no weight, out of the data. A format that omits no field gets 1 in its place. */
internal object WeightSerializer : KSerializer<Double> {
    override val descriptor: SerialDescriptor = PrimitiveSerialDescriptor("dev.riffle.Weight", PrimitiveKind.DOUBLE)

    override fun serialize(encoder: Encoder, value: Double): Unit =
        encoder.encodeDouble(if (value.isNaN()) 1.0 else value)

    override fun deserialize(decoder: Decoder): Double = decoder.decodeDouble().also {
        if (it.isNaN()) throw SerializationException("a weight must be a number, but is NaN")
    }
}
