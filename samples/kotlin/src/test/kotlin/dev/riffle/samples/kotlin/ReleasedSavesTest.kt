package dev.riffle.samples.kotlin

import kotlinx.serialization.json.jsonObject
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.EnumSource

/** Opens what was saved in each version of the formats, and compares it with what the saving jars gave. */
internal class ReleasedSavesTest {
    private val saves = allSaves().associateBy { it.name }

    private fun fixture(version: String, fileName: String): Map<String, String> =
        javaClass.getResource("/serial/$version/$fileName")!!.readText().trimEnd().lines()
            .associate { it.substringBefore('\t') to it.substringAfter('\t') }

    private fun <T> open(version: String, format: SaveFormat, use: Save.(Any) -> T): Map<String, T> =
        fixture(version, format.fileName).mapValues { (name, text) ->
            saves.getValue(name).run {
                use(format.read(serializer, text).also { assertThat(it).hasSameClassAs(value) })
            }
        }

    @ParameterizedTest
    @EnumSource
    fun `every kind opens with its elements, weights and handles`(format: SaveFormat) {
        for ((version, count) in mapOf("a44a075" to 163, "v4" to 181, "v4-decks" to 4)) {
            // The first version called Python's generators "serialized". They are written by their own names now.
            val expected = fixture(version, "contents.tsv").mapValues { (name, contents) ->
                val isPython = saves.getValue(name).value.javaClass.packageName == "dev.riffle.python"
                if (isPython) contents.replace("serialized", name.substringBefore(',')) else contents
            }
            assertThat(open(version, format) { contentsOf(it) }).hasSize(count).isEqualTo(expected)
        }
    }

    @ParameterizedTest
    @EnumSource
    fun `what has a seed goes on from the present version as it did when it was saved`(format: SaveFormat) {
        val resumes = { name: String -> "unseeded" !in name }
        for ((version, count) in mapOf("v4" to 143, "v4-decks" to 3)) {
            assertThat(open(version, format) { futureOf(it) }.filterKeys(resumes))
                .hasSize(count)
                .isEqualTo(fixture(version, "futures.tsv").filterKeys(resumes))
        }
    }

    /** That release wrote these, and could not open them. */
    @Test
    fun `empty objects of the first version open under ProtoBuf`() {
        val empties = fixture("a44a075", "empty-protobuf.tsv")
        assertThat(empties).hasSize(8)
        for ((name, text) in empties) {
            val save = saves.getValue("$name, seeded")
            assertThat(save.toJson(SaveFormat.PROTOBUF.read(save.serializer, text)).list).isEmpty()
        }
    }

    @Test
    fun `a container of the first version keeps its other entries when one is removed`() {
        val containers = fixture("a44a075", "json.tsv").filterKeys { it.contains(Regex("List,|Set,|Map,|WeightedBag")) }
        assertThat(containers).hasSize(104)
        for ((name, text) in containers) {
            val edited = plainJson.parseToJsonElement(text).jsonObject.run { withList(list.drop(1)) }
            assertThat(
                saves.getValue(name).run {
                    toJson(open(edited)).list
                },
            ).containsExactlyInAnyOrderElementsOf(edited.list)
        }
    }

    /** The picks of a weighted container depend on how a release arranges the weights. */
    @ParameterizedTest
    @EnumSource
    fun `what has a seed and picks by no weights goes on as it did in that release`(format: SaveFormat) {
        val resumes = { name: String -> !name.contains(Regex("unseeded|WeightedBag|WeightedMap")) }
        assertThat(open("a44a075", format) { futureOf(it) }.filterKeys(resumes))
            .hasSize(101)
            .isEqualTo(fixture("a44a075", "futures.tsv").filterKeys(resumes))
    }
}
