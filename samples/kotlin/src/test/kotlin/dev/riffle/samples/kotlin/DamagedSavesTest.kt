package dev.riffle.samples.kotlin

import dev.riffle.container.IntRandomList
import dev.riffle.kotlin.intRandomListOf
import dev.riffle.random.Randomness
import kotlinx.serialization.SerializationException
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.jsonPrimitive
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.EnumSource
import java.nio.ByteBuffer
import java.util.Base64
import java.util.random.RandomGenerator
import java.util.zip.CRC32
import kotlin.random.Random

/** A save whose state is damaged opens with the entries that it shows, or is refused by name. */
internal class DamagedSavesTest {
    private val saves = allSaves().filter { "engine" !in it.toJson() }

    private val Save.state get() = toJson().getValue("state").jsonPrimitive.content

    /** Changes a few characters, and keeps the length so that a binary format still finds the field. */
    private fun Random.damaged(state: String): String = String(
        state.toCharArray().apply { repeat(nextInt(1, 4)) { set(nextInt(size), "AQgw09-_.:! ".random(this@damaged)) } },
    )

    private fun Save.assertOpensOrIsRefused(open: () -> Any): Boolean = try {
        assertThat(contentsOf(open())).`as`(name).isEqualTo(contentsOf(value))
        false
    } catch (refusal: SerializationException) {
        assertThat(refusal).`as`(name).hasMessageFindingMatch(""""(state|elements|entries)"""")
        true
    }

    @ParameterizedTest
    @EnumSource(names = ["JSON", "CBOR", "PROTOBUF"])
    fun `damage to the state never gives other entries`(format: SaveFormat) {
        val random = Random(1)
        val refusals = saves.sumOf { save ->
            val state = save.state
            val written = format.write(save.serializer, save.value)
            List(10) {
                val damaged = random.damaged(state)
                val text = if (format ==
                    SaveFormat.JSON
                ) {
                    written.replace(state, damaged)
                } else {
                    written.inBytes { replace(state, damaged) }
                }
                save.assertOpensOrIsRefused { format.read(save.serializer, text) }
            }.count { it }
        }
        assertThat(refusals).isGreaterThan(9 * saves.size)
    }

    private fun String.inBytes(change: String.() -> String): String = Base64.getEncoder().encodeToString(
        Base64.getDecoder().decode(this).toString(Charsets.ISO_8859_1).change().toByteArray(Charsets.ISO_8859_1),
    )

    @Test
    fun `a state that was cut short is refused by its text`() {
        val random = Random(1)
        for (save in saves) {
            val cut = save.state.run { take(random.nextInt(1, length - 1)) }
            assertThatThrownBy { save.open(save.toJson().with("state", JsonPrimitive(cut))) }
                .hasMessageContainingAll("\"state\"", cut.take(40), "damaged")
        }
    }

    /** The checksum is made anew, so the checks behind it see wrong lengths, ids and flags. */
    @Test
    fun `a forged state never gives other entries`() {
        val random = Random(1)
        val refusals = saves.filter { it.toJson().listName != null }.sumOf { save ->
            List(30) {
                val forged = forge(save.state) { bytes ->
                    bytes.also {
                        it[random.nextInt(it.size)] =
                            random.nextInt().toByte()
                    }
                }
                save.assertOpensOrIsRefused { save.open(save.toJson().with("state", JsonPrimitive(forged))) }
            }.count { it }
        }
        assertThat(refusals).isGreaterThan(5 * saves.size)
    }

    @Test
    fun `a claimed length and a later version are refused by their numbers`() {
        val text = plainJson.encodeToString(intRandomListOf(1, seed = 1))
        val state = text.substringAfter("state\":\"").substringBefore('"')
        val huge = forge(state) { it.dropLast(1).toByteArray() + byteArrayOf(-1, -1, -1, -1, 7) }
        for ((other, cause) in mapOf(huge to "claims 2147483647", "3" + state.drop(1) to "version 3")) {
            assertThatThrownBy {
                plainJson.decodeFromString<IntRandomList>(text.replace(state, other))
            }.hasMessageContaining(cause)
        }
    }

    private class Dice : RandomGenerator {
        override fun nextLong() = 4L
    }

    @Test
    fun `a generator that cannot be saved is named`() {
        for (value in savableKinds.map { it.make(Randomness.from(java.util.SplittableRandom(1))) }) {
            assertThatThrownBy { plainJson.encodeToString(serializerOf(value::class), value) }
                .isInstanceOf(SerializationException::class.java)
                .hasMessageContaining("java.util.SplittableRandom, a generator that is not Serializable")
        }
        assertThatThrownBy {
            plainJson.encodeToString<RandomGenerator>(Dice())
        }.hasMessageContaining(Dice::class.java.name)
    }
}

/** Returns a state with other bytes, and the checksum that they need. */
internal fun forge(state: String, change: (ByteArray) -> ByteArray): String {
    val bytes = change(Base64.getUrlDecoder().decode(state.substringAfter('.')).let { it.copyOf(it.size - 4) })
    val checksum = CRC32().apply { update(bytes) }.value.toInt()
    return "2." +
        Base64.getUrlEncoder().encodeToString(ByteBuffer.allocate(bytes.size + 4).put(bytes).putInt(checksum).array())
}
