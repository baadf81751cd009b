package dev.riffle.samples.kotlin

import dev.riffle.api.RandomCollection
import dev.riffle.container.IntRandomSlotMap
import dev.riffle.kotlin.randomness
import dev.riffle.sampling.IntReservoir
import dev.riffle.sampling.IntWeightedReservoir
import kotlinx.serialization.SerializationException
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.jsonObject
import kotlinx.serialization.json.jsonPrimitive
import kotlinx.serialization.json.long
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test

/** Makes each kind of edit to the save of every kind of object that lists its elements. */
internal class EditedSavesTest {
    private val saves = allSaves().filter { it.toJson().listName != null }

    private fun saves(name: String) = saves.filter {
        it.name.contains(Regex(name))
    }.also { assertThat(it).isNotEmpty() }

    private fun Save.assertRefuses(json: JsonObject, vararg words: String) {
        assertThatThrownBy({
            open(json)
        }, name).isInstanceOf(SerializationException::class.java).hasMessageContainingAll(*words)
    }

    @Test
    fun `with as many elements as were saved, they stand as they were written`() {
        for (save in saves.filter { "unseeded" !in it.name }) {
            val edited = save.toJson().run { withList(list.reversed()) }
            assertThat(save.toJson(save.open(edited)).list).`as`(save.name).isEqualTo(edited.list)
        }
    }

    @Test
    fun `with an element less, the others keep their weights and handles`() {
        for (save in saves("^(?!.*Reservoir|LongShuffleBag)")) {
            val edited = save.toJson().run { withList(list.drop(1)) }
            assertThat(
                save.toJson(save.open(edited)).list,
            ).`as`(save.name).containsExactlyInAnyOrderElementsOf(edited.list)
        }
        for (save in saves("Reservoir")) {
            save.assertRefuses(
                save.toJson().run {
                    withList(list.drop(1))
                },
                "size 5 with 4",
            )
        }
        for (save in saves("LongShuffleBag")) {
            save.assertRefuses(
                save.toJson().run {
                    withList(list.drop(1))
                },
                "gap of 2",
            )
        }
    }

    @Test
    fun `with no state, the elements keep their weights and handles`() {
        for (save in saves) {
            val opened = save.open(JsonObject(save.toJson() - "state"))
            assertThat(save.contentsOf(opened)).`as`(save.name).isEqualTo(save.contentsOf(save.value))
        }
    }

    @Test
    fun `a deck keeps the order that a person gave it`() {
        for (save in saves("Deck")) {
            val edited = save.toJson().run { withList(list.drop(1).reversed()) }
            for (json in listOf(edited, JsonObject(edited - "state"))) {
                assertThat(save.toJson(save.open(json)).list).isEqualTo(edited.list)
            }
        }
    }

    @Test
    fun `a save that has lost its list is refused`() {
        for (save in saves) {
            save.assertRefuses(
                save.toJson().run {
                    JsonObject(this - listName!!)
                },
                "elements",
                "entries",
            )
        }
    }

    @Test
    fun `a weight or a handle that the object cannot hold is refused`() {
        for (save in saves("^(?!.*Map,)")) {
            val json = save.toJson()
            fun with(field: String, number: Number): JsonObject {
                val entries = json.list.map {
                    if (json.listName ==
                        "entries"
                    ) {
                        it.jsonObject
                    } else {
                        JsonObject(mapOf("value" to it))
                    }
                }
                val edited = listOf(entries[0].with(field, JsonPrimitive(number))) + entries.drop(1)
                return JsonObject(json - "elements").with("entries", JsonArray(edited))
            }
            if ("WeightedBag" !in save.name) save.assertRefuses(with("weight", 9.0), "entries", "weight 9.0")
            save.assertRefuses(with("handle", 77), "entries", "handle 77")
        }
        for (save in saves("SlotMap")) {
            save.assertRefuses(
                save.toJson().run {
                    withList(list.map { it.jsonObject.with("weight", JsonPrimitive(9)) })
                },
                "weight 9.0",
            )
        }
    }

    @Test
    fun `a bad weight, and an element that a set has twice, are refused`() {
        for (save in saves("WeightedBag|WeightedMap")) {
            val json = save.toJson()
            for (weight in listOf(-1.0, 1e308)) {
                val edited = json.withList(json.list.map { it.jsonObject.with("weight", JsonPrimitive(weight)) })
                save.assertRefuses(edited, "weight", "$weight")
            }
        }
        for (save in saves("Set,|RandomMap|WeightedMap")) {
            val json = save.toJson()
            save.assertRefuses(json.withList(json.list.dropLast(1) + json.list[0]), json.listName!!, "comes twice")
        }
    }

    @Test
    fun `a copied entry gets a new handle, and the handle of a removed one stays dead`() {
        for (save in saves("SlotMap|WeightedBag")) {
            val json = save.toJson()
            fun handlesOf(saved: JsonObject) = saved.list.map { it.jsonObject.getValue("handle").jsonPrimitive.long }
            val opened = save.open(json.withList(json.list.drop(1) + json.list[1]))
            assertThat(handlesOf(save.toJson(opened))).doesNotHaveDuplicates().containsAll(handlesOf(json).drop(1))
            save.futureOf(opened)
            assertThat(handlesOf(save.toJson(opened))).`as`(save.name).doesNotContain(handlesOf(json)[0])
        }
    }

    @Test
    fun `rounded handles are put back in entries that were also moved or removed`() {
        val slotMap = IntRandomSlotMap(IntArray(500) { it }, randomness(1))
        val json = plainJson.encodeToJsonElement(serializerOf(slotMap::class), slotMap).jsonObject
        val edited = withRoundedHandles(json.withList(json.list.reversed().drop(1)).toString())
        val opened = plainJson.decodeFromString<IntRandomSlotMap>(edited)
        assertThat(opened.handles()).hasSize(499).allMatch { opened[it] == slotMap[it] }
    }

    @Test
    fun `a shuffle bag with another gap starts a new round`() {
        for (save in saves("LongShuffleBag")) {
            val opened = save.open(save.toJson().with("gap", JsonPrimitive(1)))
            assertThat(save.value).hasToString("LongShuffleBag(2 of 3 left)")
            assertThat(opened).hasToString("LongShuffleBag(3 of 3 left)")
            assertThat(save.toJson(opened)).containsEntry("gap", JsonPrimitive(1))
        }
    }

    @Test
    fun `a reservoir with no state refuses elements that it would lose`() {
        assertThatThrownBy { plainJson.decodeFromString<IntReservoir>("""{"size":1,"elements":[1,2]}""") }
            .hasMessageContaining("size 1 cannot hold 2")
        assertThatThrownBy {
            plainJson.decodeFromString<IntWeightedReservoir>("""{"size":1,"entries":[{"value":1,"weight":0}]}""")
        }
            .hasMessageContaining("weight 0")
    }

    @Test
    fun `an api type with no state opens as the plainest class that loses nothing`() {
        val classes = listOf("""{"value":1}""", """{"value":1,"handle":5}""", """{"value":1,"weight":1}""").map {
            plainJson.decodeFromString<RandomCollection.OfInt>("""{"entries":[$it]}""").javaClass.simpleName
        }
        assertThat(classes).containsExactly("IntRandomList", "IntRandomSlotMap", "IntWeightedBag")
    }
}
