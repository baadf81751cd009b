package dev.riffle.samples.kotlin

import dev.riffle.container.IntWeightedBag
import kotlinx.serialization.KSerializer
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.buildClassSerialDescriptor
import kotlinx.serialization.encoding.CompositeDecoder
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.encoding.decodeStructure
import kotlinx.serialization.encoding.encodeStructure
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.nio.file.Files
import java.nio.file.Path
import kotlin.io.path.readText
import kotlin.io.path.writeText
import kotlin.reflect.KClass

/** Saves in this JVM, and opens in another. */
internal class AnotherJvmTest {
    @TempDir
    lateinit var folder: Path

    private fun run(main: KClass<*>, vararg options: String): String {
        val java = Path.of(System.getProperty("java.home"), "bin", "java").toString()
        val command = listOf(java, *options, "-cp", System.getProperty("java.class.path"), main.java.name, "$folder")
        return ProcessBuilder(command).redirectErrorStream(true).start().inputStream.reader().use {
            it.readText().trim()
        }
    }

    @Test
    fun `a game with every kind resumes under each format`() = assertResumes(WholeGame(allSaves()), ResumeGame::class)

    @Test
    fun `a game on Riffle's generators resumes where Java's serialization is forbidden`() =
        assertResumes(ResumeWithoutJava.game(), ResumeWithoutJava::class, "-Djdk.serialFilter=!*")

    private fun assertResumes(game: WholeGame, main: KClass<*>, vararg options: String) {
        for (format in FORMATS) {
            folder.resolve(format.fileName).writeText(
                format.write(
                    game,
                    game.saves.map {
                        it.value
                    },
                ),
            )
        }
        val future = game.futureOf(game.saves.map { it.value })
        assertThat(run(main, "-XX:TieredStopAtLevel=1", *options).lines()).containsExactly(future, future, future)
    }

    @Test
    fun `a million weighted ints open in a heap of 300 MB`() {
        val bag = largeBag(1_000_000)
        folder.resolve("bag.json").writeText(plainJson.encodeToString(bag))
        assertThat(
            run(OpenLargeBag::class, "-Xmx300m"),
        ).isEqualTo("${bag.size()} ${bag.totalWeight()} ${bag.pickHandle()}")
    }

    object OpenLargeBag {
        @JvmStatic
        fun main(args: Array<String>) {
            val bag = plainJson.decodeFromString<IntWeightedBag>(Files.readString(Path.of(args[0], "bag.json")))
            println("${bag.size()} ${bag.totalWeight()} ${bag.pickHandle()}")
        }
    }

    object ResumeGame {
        @JvmStatic
        fun main(args: Array<String>) = WholeGame(allSaves()).printFutures(Path.of(args[0]))
    }

    object ResumeWithoutJava {
        fun game() = WholeGame(allSaves().filter { "\"serialized\"" !in it.toJson().toString() })

        @JvmStatic
        fun main(args: Array<String>) = game().printFutures(Path.of(args[0]))
    }
}

private val FORMATS = SaveFormat.entries - SaveFormat.JAVA

/** Stores a list of objects as one class, with a property for each of the [saves]. */
internal class WholeGame(val saves: List<Save>) : KSerializer<Any> {
    override val descriptor: SerialDescriptor = buildClassSerialDescriptor("Game") {
        for (save in saves) element(save.name, save.serializer.descriptor)
    }

    override fun serialize(encoder: Encoder, value: Any) = encoder.encodeStructure(descriptor) {
        (value as List<*>).forEachIndexed { i, each ->
            encodeSerializableElement(descriptor, i, saves[i].serializer, each!!)
        }
    }

    override fun deserialize(decoder: Decoder): Any = decoder.decodeStructure(descriptor) {
        generateSequence { decodeElementIndex(descriptor).takeIf { it != CompositeDecoder.DECODE_DONE } }
            .map { decodeSerializableElement(descriptor, it, saves[it].serializer) }
            .toList()
    }

    /** What has no seed gets a new one, so only its contents count. */
    fun futureOf(values: List<*>): String = saves.zip(values) { save, value ->
        if ("unseeded" in save.name) save.contentsOf(value!!).hashCode() else save.futureOf(value!!)
    }.toString()

    fun printFutures(folder: Path) {
        for (format in FORMATS) {
            println(
                futureOf(format.read(this, folder.resolve(format.fileName).readText()) as List<*>),
            )
        }
    }
}
