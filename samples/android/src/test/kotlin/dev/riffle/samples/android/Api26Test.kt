package dev.riffle.samples.android

import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.CsvSource
import org.junit.jupiter.params.provider.ValueSource
import java.io.ByteArrayOutputStream
import java.io.ObjectOutputStream
import java.nio.ByteBuffer
import java.util.Base64

/** Holds the manual's promises for Android API 26, under a class loader that hides what that API lacks. */
class Api26Test {
    @ParameterizedTest
    @CsvSource(
        "method, java.lang.NoSuchMethodError",
        "inherited method, java.lang.NoSuchMethodError",
        "supertype, java.lang.NoClassDefFoundError",
        "test of null, java.lang.NoClassDefFoundError",
        "field, java.lang.NoClassDefFoundError",
        "java.lang.StackWalker, java.lang.ClassNotFoundException",
    )
    fun `the loader hides what is too new`(what: String, failure: Class<*>) {
        desktop.play("tooNew", what)
        assertThatThrownBy { phone.play("tooNew", what) }.isInstanceOf(failure)
    }

    @Test
    fun `one seed gives the same game`() {
        val game = desktop.play("wholeGame", 42L)
        assertThat("$game").contains("drops {coin=")
        assertThat(phone.play("wholeGame", 42L)).isEqualTo(game).isNotEqualTo(phone.play("wholeGame", 43L))
    }

    @Test
    fun `engines, picks, outputs and views give what they give on the desktop`() {
        assertThat(phone.play("verbsWithoutState")).isEqualTo(desktop.play("verbsWithoutState"))
    }

    @ParameterizedTest
    @ValueSource(strings = ["json", "java"])
    fun `saves resume on the other platform`(way: String) {
        assertSavesResume(desktop, phone, way)
        assertSavesResume(phone, desktop, way)
    }

    @ParameterizedTest
    @ValueSource(strings = ["json", "java"])
    fun `what has no seed holds no newer engine`(way: String) {
        for ((from, to) in listOf(desktop to phone, phone to desktop)) {
            val saves = from.play("saveEverything", "none", way) as List<*>
            assertThat(to.play("resumeEverything", saves, way) as List<*>).hasSameSizeAs(saves)
        }
    }

    @Test
    fun `views open on the other platform`() {
        assertThat(
            phone.play("open", desktop.play("saveViews")),
        ).isEqualTo(desktop.play("open", phone.play("saveViews")))
    }

    @ParameterizedTest
    @ValueSource(strings = ["json", "java"])
    fun `a save that holds a newer engine is refused with the reason`(way: String) {
        for (save in desktop.play("saveNewerEngines", way) as List<*>) {
            assertThat(desktop.play("openList", save!!, way)).isEqualTo("[]")
            assertThatThrownBy { phone.play("openList", save, way) }
                .isInstanceOf(Exception::class.java)
                .hasMessageContaining("needs API 35")
        }
    }

    @Test
    fun `so is a save of Riffle's adapter for Kotlin`() {
        assertThatThrownBy { phone.play("openKotlinRandom", desktop.play("saveNewerAdapter")) }
            .isInstanceOf(Exception::class.java)
            .hasMessageContaining("asKotlinRandom", "API 35")
    }

    @Test
    fun `a forged generator is refused, although Android has no serialization filter`() {
        fun bytesOf(value: Any) =
            ByteArrayOutputStream().also { ObjectOutputStream(it).writeObject(value) }.toByteArray()

        fun saveOf(bytes: ByteArray) =
            """{"engine":"serialized","state":"${Base64.getEncoder().encodeToString(bytes)}"}"""
        val hugeArray = bytesOf(LongArray(0)).also { ByteBuffer.wrap(it).putInt(it.size - 4, Int.MAX_VALUE) }
        assertThat(phone.play("openJdkRandom", saveOf(bytesOf(java.util.Random(1))))).isEqualTo(true)
        assertThatThrownBy { phone.play("openJdkRandom", saveOf(bytesOf(hashMapOf(1 to 2)))) }
            .hasMessageContaining("java.util.HashMap; REJECTED")
        assertThatThrownBy { phone.play("openJdkRandom", saveOf(hugeArray)) }.hasMessageContaining("too large")
        assertThatThrownBy { desktop.play("openJdkRandom", saveOf(hugeArray)) }.hasMessageContaining("filter status")
    }

    @Test
    fun `a scope numbers its threads in turn`() {
        val numbers = phone.play("scopedThreads", 7L) as List<*>
        assertThat(numbers).doesNotHaveDuplicates().isEqualTo(Device.phone().play("scopedThreads", 7L))
        assertThat(numbers.last()).isEqualTo((desktop.play("scopedThreads", 7L) as List<*>).last())
    }

    @Test
    fun `a source has children or says why not`() {
        assertThat(phone.play("childOf", "seed")).isEqualTo(desktop.play("childOf", "seed"))
        assertThat(phone.play("childOf", "SplitMixRandom")).isEqualTo(desktop.play("childOf", "SplitMixRandom"))
        for (source in listOf("none", "java.util.Random")) {
            assertThatThrownBy { phone.play("childOf", source) }.hasMessageContaining("has no children")
        }
    }

    private companion object {
        val desktop = Device.desktop()
        val phone = Device.phone()
    }
}

/** Checks that the game and every savable class go on after a move between devices as if they had never been saved. */
internal fun assertSavesResume(from: Device, to: Device, way: String) {
    val secondHalf = to.play("secondHalf", from.play("firstHalf", 42L, way), way) as List<*>
    assertThat(secondHalf).isEqualTo((from.play("wholeGame", 42L) as List<*>).run { drop(size / 2) })
    for (source in listOf("seed", "fresh order", "SplitMixRandom", "java.util.Random", "kotlin.random.Random")) {
        assertThat(to.play("resumeEverything", from.play("saveEverything", source, way), way))
            .describedAs("with %s, from %s to %s", source, from, to)
            .isEqualTo(from.play("futureOfEverything", source))
    }
}
