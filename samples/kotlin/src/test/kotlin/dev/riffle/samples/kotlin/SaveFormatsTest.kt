@file:OptIn(ExperimentalSerializationApi::class)

package dev.riffle.samples.kotlin

import dev.riffle.container.RandomList
import dev.riffle.container.RandomMap
import dev.riffle.container.RandomSlotMap
import dev.riffle.container.WeightedMap
import dev.riffle.kotlin.randomListOf
import dev.riffle.kotlin.randomMapOf
import dev.riffle.kotlin.weightedMapOf
import dev.riffle.random.Randomness
import kotlinx.serialization.BinaryFormat
import kotlinx.serialization.Contextual
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.cbor.Cbor
import kotlinx.serialization.descriptors.elementNames
import kotlinx.serialization.descriptors.getContextualDescriptor
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonNamingStrategy
import kotlinx.serialization.protobuf.ProtoBuf
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.MethodSource

/** Every kind resumes under each format, and each option that changes what a format writes. */
internal class SaveFormatsTest {
    /** Saves an object and opens it again. */
    class RoundTrip(private val name: String, val copy: (KSerializer<Any>, Any) -> Any) {
        override fun toString() = name
    }

    @ParameterizedTest
    @MethodSource("roundTrips")
    fun `every kind resumes`(trip: RoundTrip) {
        for (save in allSaves()) {
            val copy = trip.copy(save.serializer, save.value)
            assertThat(save.contentsOf(copy)).`as`(save.name).isEqualTo(save.contentsOf(save.value))
            if ("unseeded" !in
                save.name
            ) {
                assertThat(save.futureOf(copy)).`as`(save.name).isEqualTo(save.futureOf(save.value))
            }
        }
    }

    @ParameterizedTest
    @MethodSource("roundTrips")
    fun `every kind resumes while it is empty`(trip: RoundTrip) {
        for (case in savableKinds + sequences) {
            val empty = case.make(Randomness.seeded(1))
            val copy = trip.copy(serializerOf(empty::class), empty)
            assertThat(case.play(copy, 0, steps = 6)).`as`("${empty::class}").isEqualTo(case.play(empty, 0, steps = 6))
        }
    }

    @Test
    fun `a naming strategy keeps the entries of two kinds of map apart`() {
        val json = Json(plainJson) { namingStrategy = JsonNamingStrategy.SnakeCase }
        assertThat(json.encodeToString<WeightedMap<String>>(weightedMapOf("a" to 3))).contains(""""weight":3.0""")
        assertThat(json.encodeToString<RandomMap<String, Double>>(randomMapOf("a" to 3.0))).contains(""""value":3.0""")
    }

    @Serializable
    private class Players(@Contextual val all: RandomSlotMap<String>)

    @Test
    fun `a writer of schemas gets a descriptor for every type`() {
        val property = Players.serializer().descriptor.getElementDescriptor(0)
        assertThat(
            module.getContextualDescriptor(property)?.elementNames,
        ).containsExactly("elements", "entries", "state")
        for (case in savableKinds + sequences) {
            for (type in case.types.toList() + case.make(Randomness.seeded(1))::class) {
                assertThat(module.getContextual(type)?.descriptor?.elementNames).contains("state")
            }
        }
    }

    @Serializable
    private data class Tagged(val tags: Set<String>)

    @Test
    fun `elements that are written in another way once they have been read still resume`() {
        val tagged = List(9) { n -> Tagged(List(5) { "tag ${n * it}" }.toCollection(HashSet(1024))) }
        val list = randomListOf(*tagged.toTypedArray(), seed = 1)
        val copy = plainJson.decodeFromString<RandomList<Tagged>>(plainJson.encodeToString(list))
        assertThat(copy.toList() + copy.pick(20)).isEqualTo(list.toList() + list.pick(20))
    }

    companion object {
        private fun text(name: String, json: Json) = RoundTrip(name) { serializer, value ->
            json.decodeFromString(serializer, json.encodeToString(serializer, value))
        }

        private fun binary(name: String, format: BinaryFormat) = RoundTrip(name) { serializer, value ->
            format.decodeFromByteArray(serializer, format.encodeToByteArray(serializer, value))
        }

        @JvmStatic
        fun roundTrips() = listOf(
            text("JSON", plainJson),
            text("JSON with defaults", Json(plainJson) { encodeDefaults = true }),
            text(
                "JSON with other names",
                Json(plainJson) {
                    namingStrategy =
                        JsonNamingStrategy { _, _, name -> "_$name" }
                },
            ),
            RoundTrip("JSON through doubles") { serializer, value ->
                plainJson.decodeFromString(serializer, withRoundedHandles(plainJson.encodeToString(serializer, value)))
            },
            binary("CBOR", Cbor { serializersModule = module }),
            binary(
                "CBOR with lengths and defaults",
                Cbor(Cbor.CoseCompliant) {
                    serializersModule = module
                    encodeDefaults =
                        true
                },
            ),
            binary("ProtoBuf", ProtoBuf { serializersModule = module }),
            binary(
                "ProtoBuf with defaults",
                ProtoBuf {
                    serializersModule = module
                    encodeDefaults = true
                },
            ),
            RoundTrip("no field names") { serializer, value ->
                val values = ListOutput(module).apply { encodeSerializableValue(serializer, value) }.values
                ListInput(values, module).decodeSerializableValue(serializer)
            },
        )
    }
}
