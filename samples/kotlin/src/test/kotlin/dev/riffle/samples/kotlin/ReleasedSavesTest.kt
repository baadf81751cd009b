package dev.riffle.samples.kotlin

import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.EnumSource

/** Opens what the jars of commit a44a075 saved, and compares it with what those jars gave. */
internal class ReleasedSavesTest {
    private val saves = allSaves().associateBy { it.name }

    private fun fixture(fileName: String): Map<String, String> =
        javaClass.getResource("/serial/a44a075/$fileName")!!.readText().trimEnd().lines()
            .associate { it.substringBefore('\t') to it.substringAfter('\t') }

    private fun <T> open(format: SaveFormat, use: Save.(Any) -> T): Map<String, T> =
        fixture(format.fileName).mapValues { (name, text) ->
            saves.getValue(name).run {
                use(format.read(serializer, text).also { assertThat(it).hasSameClassAs(value) })
            }
        }

    @ParameterizedTest
    @EnumSource
    fun `every kind opens with its elements, weights and handles`(format: SaveFormat) {
        assertThat(open(format) { contentsOf(it) }).hasSize(163).isEqualTo(fixture("contents.tsv"))
    }

    /** The picks of a weighted container depend on how a release arranges the weights. */
    @ParameterizedTest
    @EnumSource
    fun `what has a seed and picks by no weights goes on as it did in that release`(format: SaveFormat) {
        val resumes = { name: String -> !name.contains(Regex("unseeded|WeightedBag|WeightedMap")) }
        assertThat(open(format) { futureOf(it) }.filterKeys(resumes))
            .hasSize(101)
            .isEqualTo(fixture("futures.tsv").filterKeys(resumes))
    }
}
