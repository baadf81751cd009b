package dev.riffle.samples.kotlin

import dev.riffle.api.RandomCollection
import dev.riffle.api.SlotMap
import dev.riffle.container.IntRandomList
import dev.riffle.container.IntRandomSet
import dev.riffle.container.IntWeightedBag
import dev.riffle.container.RandomList
import dev.riffle.container.RandomSet
import dev.riffle.container.ShuffleBag
import dev.riffle.container.WeightedBag
import dev.riffle.container.WeightedMap
import dev.riffle.kotlin.intRandomListOf
import dev.riffle.kotlin.intWeightedBagOf
import dev.riffle.kotlin.randomListOf
import dev.riffle.kotlin.randomness
import dev.riffle.kotlin.riffleSerializers
import dev.riffle.kotlin.riffleSerializersOf
import dev.riffle.random.MinstdRand
import dev.riffle.random.MinstdRand0
import dev.riffle.random.Mt19937
import dev.riffle.random.Mt19937_64
import dev.riffle.random.Randomness
import dev.riffle.random.SeedScope
import dev.riffle.random.SplitMix64
import dev.riffle.random.SplitMixRandom
import dev.riffle.sampling.IntReservoir
import kotlinx.serialization.Contextual
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.json.Json
import kotlinx.serialization.modules.plus
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.io.ByteArrayOutputStream
import java.io.ObjectOutputStream
import java.nio.file.Path
import java.security.SecureRandom
import java.util.Base64
import java.util.random.RandomGenerator
import kotlin.random.Random
import kotlin.reflect.KClass

@OptIn(ExperimentalSerializationApi::class)
class JsonTest {
    private val json = Json {
        serializersModule =
            riffleSerializers + riffleSerializersOf(::CardRandomList, Card.serializer())
    }

    @Suppress("UNCHECKED_CAST")
    private fun serializerOf(type: KClass<*>) =
        riffleSerializers.getContextual(type, listOf(String.serializer(), String.serializer())) as KSerializer<Any>

    private fun write(value: Any, type: KClass<*> = value::class) = json.encodeToString(serializerOf(type), value)

    private inline fun <reified T> read(text: String) = json.decodeFromString(serializerOf(T::class), text) as T

    @Test
    fun `everything resumes, by its class and by its api types`() {
        val sources = listOf(
            { randomness(1) },
            { randomness(1, onIteration = true) },
            { Randomness.from(Mt19937(1)).onIteration() },
            { randomness(Random(1)) },
            { Randomness.from(SplitMixRandom(1)) },
        )
        for (case in savableKinds) {
            for (source in sources) {
                val original = case.make(source())
                case.play(original, 0)
                val copies = (case.types.toList() + original::class).map {
                    json.decodeFromString(serializerOf(it), write(original, it))
                }
                val future = case.play(original, 60)
                for (copy in copies) assertThat(case.play(copy, 60)).`as`("${original::class}").isEqualTo(future)
            }
        }
    }

    @Test
    fun `engines resume`() {
        for (engine in listOf(
            SplitMix64(1),
            SplitMixRandom(1),
            Mt19937(1),
            Mt19937_64(1),
            MinstdRand(2),
            MinstdRand0(3),
        )) {
            engine.nextLong()
            assertThat(read<RandomGenerator>(write(engine))).isEqualTo(engine)
        }
        assertThat(write(SplitMix64(42))).isEqualTo("""{"engine":"SplitMix64","state":"42"}""")
        for (type in listOf(SplitMixRandom::class, java.util.Random::class)) {
            assertThat(write(SplitMixRandom(42), type)).isEqualTo("""{"engine":"SplitMixRandom","state":"42"}""")
        }
        val jdk = java.util.Random(1)
        assertThat(read<RandomGenerator>(write(jdk, RandomGenerator::class)).nextLong()).isEqualTo(jdk.nextLong())
    }

    @Serializable
    private class Table(
        @Contextual val deck: RandomCollection<Card>,
        @Contextual val discards: CardRandomList,
        @Contextual val piles: RandomList<@Contextual IntRandomList>,
    )

    @Test
    fun `generated and nested containers resume`() {
        val table =
            Table(
                newDeck(1),
                newDeck(2) as CardRandomList,
                randomListOf(intRandomListOf(1, 2, 3), intRandomListOf(4), seed = 1),
            )
        val copy = json.decodeFromString<Table>(json.encodeToString(table))
        assertThat(copy.deck).isInstanceOf(CardRandomList::class.java)
        val futures = listOf(table, copy).map {
            listOf(it.deck.draw(9), it.discards.draw(9), List(30) { _ -> it.piles.pick().size() })
        }
        assertThat(futures[1]).isEqualTo(futures[0])
    }

    @Test
    fun `an edited bag has the stated weights, and keeps live and dead handles`() {
        val bag = WeightedBag<String>(randomness(1))
        val (coins, crown, dust) = listOf(bag.add("coins", 70.0), bag.add("crown", 1.0), bag.add("dust", 5.0))
        val text = write(bag)
        assertThat(text).contains("""{"value":"coins","weight":70.0,"handle":$coins}""")
        val edited = read<WeightedBag<String>>(
            text.replace(
                "70.0",
                "0",
            ).replace("""{"value":"dust","weight":5.0,"handle":$dust}""", """{"value":"gem","weight":3}"""),
        )
        assertThat(List(200) { edited.pick() }.toSet()).containsOnly("crown", "gem")
        assertThat(
            listOf(edited.weight(coins), edited.weight(crown), edited.totalWeight()),
        ).containsExactly(0.0, 1.0, 4.0)
        repeat(9) { edited.add("more") }
        assertThat(edited.containsHandle(dust)).isFalse()
        val bare = read<SlotMap<String>>(text.substringBefore(""","state"""") + "}")
        assertThat(bare).isEqualTo(bag)
        assertThat(bare[crown]).isEqualTo("crown")
    }

    /** Each count has a mean of 200 and a deviation of 13, so the bounds are over five of those. */
    @Test
    fun `contents of another number, or with no state, open in a fair order`() {
        val sorted = (0L until 1200).map { seed ->
            val text = write(intRandomListOf(4, 5, seed = seed)).replace(Regex("""\[.*]"""), "[1,2,3]")
            read<IntRandomList>(text).toString()
        }
        val byHand = SeedScope.open(1).use { List(1200) { read<IntRandomSet>("""{"elements":[1,2,3]}""").toString() } }
        for (orders in listOf(sorted, byHand)) {
            assertThat(orders.groupingBy { it }.eachCount().values).hasSize(6).allMatch { it in 130..270 }
        }
        assertThat(read<WeightedMap<String>>("""{"entries":[{"key":"a","weight":3}]}""")).isEqualTo(mapOf("a" to 3.0))
        assertThat(read<IntReservoir>("""{"size":2,"elements":[7]}""")).hasToString("[7] of 1")
        assertThat(read<ShuffleBag<String>>("""{"gap":1,"elements":["a","b"]}""").remaining()).isEqualTo(2)
    }

    @Test
    fun `bad input names its cause`() {
        val state = write(intRandomListOf(1, seed = 1)).substringAfter("],")
        val foreign = ByteArrayOutputStream().also {
            ObjectOutputStream(it).use { out -> out.writeObject(hashMapOf(1 to 2)) }
        }
        val reservoir = write(IntReservoir(2, randomness(1)).apply { repeat(9) { put(7) } })
        val refusals = mapOf<String, () -> Any>(
            "-1.0" to { read<WeightedMap<String>>("""{"entries":[{"key":"a","weight":-1}]}""") },
            "weight" to { read<WeightedMap<String>>("""{"entries":[{"key":"a"}]}""") },
            "a comes twice" to { read<RandomSet<String>>("""{"elements":["a","a"]}""") },
            "has none" to { read<IntRandomList>("""{"entries":[{"value":1,"weight":2}]}""") },
            "needs" to { read<IntRandomList>("{}") },
            "not of a" to { read<IntRandomSet>("""{"elements":[1],$state""") },
            "REJECTED" to
                {
                    read<IntRandomList>(
                        """{"elements":[],"state":"0:${Base64.getEncoder().encodeToString(foreign.toByteArray())}"}""",
                    )
                },
            "base64" to { read<IntRandomList>("""{"elements":[],"state":"0:!"}""") },
            "size 2 with 2" to { read<IntReservoir>(reservoir.replace("[7,7]", "[7]")) },
            "Xorshift" to { read<RandomGenerator>("""{"engine":"Xorshift","state":"1"}""") },
            "a generator that holds" to { write(IntRandomList(Randomness.from(SecureRandom()))) },
        )
        for ((cause, attempt) in refusals) {
            assertThatThrownBy {
                attempt()
            }.isInstanceOf(SerializationException::class.java).hasMessageContaining(cause)
        }
    }

    @Test
    fun `no damage to the text gives other contents than it shows`() {
        val bag = intWeightedBagOf(1 to 2, 3 to 4, seed = 1)
        val text = write(bag)
        for (at in text.indexOf("state") + 8 until text.length) {
            assertThatThrownBy { read<IntWeightedBag>(text.take(at)) }.isInstanceOf(SerializationException::class.java)
            runCatching { read<IntWeightedBag>(text.replaceRange(at, at + 1, "B")) }
                .onSuccess { assertThat(it as Any).isEqualTo(bag) }
                .onFailure { assertThat(it).isInstanceOf(SerializationException::class.java) }
        }
    }

    @Test
    fun `a saved game has the same ending`(@TempDir folder: Path) {
        val endings = (0L until 200).map { playTwice(it, folder.resolve("game.json")) }
        assertThat(endings).allMatch { (whole, resumed) -> whole.size == 10 && whole == resumed }
        assertThat(endings.toSet()).hasSizeGreaterThan(100)
    }
}
