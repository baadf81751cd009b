package dev.riffle.samples.kotlin

import dev.riffle.api.RandomCollection
import dev.riffle.api.WeightedCollection
import dev.riffle.container.ContainerFactory
import dev.riffle.kotlin.randomness
import dev.riffle.kotlin.riffleSerializers
import dev.riffle.kotlin.riffleSerializersOf
import dev.riffle.random.Randomness
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.Serializer
import kotlinx.serialization.json.Json
import kotlinx.serialization.modules.plus
import kotlinx.serialization.modules.serializersModuleOf
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import java.util.Base64

/** The class is compiled under KSP too, where there is no kotlinx.serialization, so its serializer stands here. */
@OptIn(ExperimentalSerializationApi::class)
@Serializer(forClass = Relic::class)
private object RelicSerializer

private fun Relic.Companion.serializer(): KSerializer<Relic> = RelicSerializer

/** Saves of generated containers, with and without their lines in the module. */
internal class GeneratedSavesTest {
    private val relics = serializersModuleOf(Relic.serializer())
    private val withoutLine = Json { serializersModule = riffleSerializers + relics }
    private val withLine = Json {
        serializersModule = riffleSerializers + riffleSerializersOf(::RelicWeightedBag, Relic.serializer()) + relics
    }

    private val bag = RelicWeightedBag(listOf(Relic("orb", 9.0), Relic("ring", 3.0)), randomness(1))
    private val text = withLine.encodeToString(bag)
    private val state = text.substringAfter("state\":\"").substringBefore('"')

    private fun ByteArray.renamed(from: String, to: String) = toString(Charsets.ISO_8859_1).also {
        assertThat(it).contains(from)
    }.replace(from, to).toByteArray(Charsets.ISO_8859_1)

    @Test
    fun `an element that is written by hand gets its own weight`() {
        val byHand = """{"elements":[{"name":"orb","odds":9.0}]}"""
        assertThat(withLine.decodeFromString<RelicWeightedBag>(byHand).totalWeight()).isEqualTo(9.0)
        assertThat(withLine.decodeFromString<WeightedCollection<Relic>>(byHand).totalWeight()).isEqualTo(9.0)
        val added = text.replace(
            "[",
            """[{"value":{"name":"gem","odds":20.0}},{"value":{"name":"dud","odds":7.0},"weight":0},""",
        )
        assertThat(withoutLine.decodeFromString<WeightedCollection<Relic>>(added).totalWeight()).isEqualTo(32.0)
    }

    @Test
    fun `without the line, an api type keeps its generated class`() {
        val opened = withoutLine.decodeFromString<WeightedCollection<Relic>>(text)
        assertThat(opened).isInstanceOf(RelicWeightedBag::class.java)
        assertThat(opened.pick(30)).isEqualTo(bag.pick(30))
    }

    @Test
    fun `a slot map resumes with its handles and with what its rows changed`() {
        val json = Json { serializersModule = riffleSerializersOf(::RelicRandomSlotMap, Relic.serializer()) }
        val shelf = RelicRandomSlotMap(bag, randomness(1))
        val gem = shelf.emplace("gem", 1.0)
        shelf.row(gem).odds += 4
        val opened = json.decodeFromString<RelicRandomSlotMap>(json.encodeToString(shelf))
        assertThat(opened.row(gem).get()).isEqualTo(Relic("gem", 5.0))
        assertThat(List(30) { opened.pickRow().handle() }).isEqualTo(List(30) { shelf.pickHandle() })
    }

    /** Reflection cannot tell how to make this factory, as it may not make one in a module that is closed to it. */
    private class ClosedFactory(unused: Int) : ContainerFactory {
        constructor() : this(0)

        override fun create(randomness: Randomness) = RelicWeightedBag(randomness)
    }

    @Test
    fun `a factory that is closed to reflection still makes its class`() {
        fun String.withLength() = length.toChar() + this
        val saved = RelicWeightedBag::class.java.name + "\$SerialFactory"
        val closed = forge(state) { it.renamed(saved.withLength(), ClosedFactory::class.java.name.withLength()) }
        assertThat(withoutLine.decodeFromString<WeightedCollection<Relic>>(text.replace(state, closed)))
            .isInstanceOf(RelicWeightedBag::class.java)
    }

    @Test
    fun `the save of a class that has been renamed opens with the line, and names it otherwise`() {
        val old = text.replace(state, forge(state) { it.renamed("RelicWeightedBag", "CharmWeightedBag") })
        val future = bag.pick(30)
        assertThat(withLine.decodeFromString<RelicWeightedBag>(old).pick(30)).isEqualTo(future)
        assertThat(withLine.decodeFromString<WeightedCollection<Relic>>(old).pick(30)).isEqualTo(future)
        assertThatThrownBy { withoutLine.decodeFromString<WeightedCollection<Relic>>(old) }
            .isInstanceOf(SerializationException::class.java)
            .hasMessageContainingAll("CharmWeightedBag", "riffleSerializersOf(::RelicWeightedBag, Relic.serializer())")
    }

    @Test
    fun `the same holds for a save in the first version`() {
        val released = javaClass.getResource("/serial/a44a075/json.tsv")!!.readText().lines()
            .first { it.startsWith("CardRandomList, seeded\t") }.substringAfter('\t')
        val base64 = released.substringAfterLast(':').substringBefore('"')
        val renamed = Base64.getDecoder().decode(base64).renamed("CardRandomList", "TileRandomList")
        val old = released.replace(base64, Base64.getEncoder().encodeToString(renamed))
        val future = withoutLine.decodeFromString<RandomCollection<Card>>(released).pick(30)
        assertThat(plainJson.decodeFromString<CardRandomList>(old).pick(30)).isEqualTo(future)
        assertThat(plainJson.decodeFromString<RandomCollection<Card>>(old).pick(30)).isEqualTo(future)
        assertThatThrownBy { withoutLine.decodeFromString<RandomCollection<Card>>(old) }
            .hasMessageContainingAll("TileRandomList", "riffleSerializersOf(::CardRandomList, Card.serializer())")
    }
}
