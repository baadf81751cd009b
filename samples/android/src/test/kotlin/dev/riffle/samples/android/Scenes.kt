package dev.riffle.samples.android

import dev.riffle.container.IntRandomList
import dev.riffle.kotlin.asKotlinRandom
import dev.riffle.kotlin.riffleSerializers
import dev.riffle.python.PythonRandom
import dev.riffle.random.MinstdRand
import dev.riffle.random.Mt19937
import dev.riffle.random.Randomness
import dev.riffle.random.SeedScope
import dev.riffle.random.SplitMix64
import dev.riffle.random.SplitMixRandom
import kotlinx.serialization.KSerializer
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.json.Json
import java.io.ByteArrayOutputStream
import java.io.ObjectInputStream
import java.io.ObjectOutputStream
import java.util.random.RandomGenerator
import kotlin.concurrent.thread
import kotlin.reflect.KClass

/** What a [Device] can be asked to do. A way of saving is "json" or "java". */
internal object Scenes {
    private const val TURNS = 200

    @JvmStatic
    fun wholeGame(seed: Long): List<String> = Game.start(seed).run { List(2 * TURNS) { turn() } }

    @JvmStatic
    fun firstHalf(seed: Long, way: String): ByteArray = Game.start(seed).run {
        repeat(TURNS) { turn() }
        if (way == "json") toJson().encodeToByteArray() else serialized(this)
    }

    @JvmStatic
    fun secondHalf(save: ByteArray, way: String): List<String> {
        val game = if (way == "json") Game.fromJson(save.decodeToString()) else opened(save) as Game
        return List(TURNS) { game.turn() }
    }

    @JvmStatic
    fun verbsWithoutState(): List<String> = statelessVerbs()

    /** Returns the save of every savable class with a source, once it has been in use. */
    @JvmStatic
    fun saveEverything(source: String, way: String): List<ByteArray> = exhibits(source).map {
        it.use(it.value)
        if (way ==
            "json"
        ) {
            json.encodeToString(serializerOf(it.type), it.value).encodeToByteArray()
        } else {
            serialized(it.value)
        }
    }

    /** Returns what those objects do next if they are never saved. */
    @JvmStatic
    fun futureOfEverything(source: String): List<String> = exhibits(source).map {
        it.use(it.value)
        it.use(it.value)
    }

    @JvmStatic
    fun resumeEverything(saves: List<ByteArray>, way: String): List<String> = exhibits("seed").zip(saves) { it, save ->
        it.use(if (way == "json") json.decodeFromString(serializerOf(it.type), save.decodeToString()) else opened(save))
    }

    @JvmStatic
    fun saveViews(): ByteArray = serialized(ArrayList(views()))

    @JvmStatic
    fun open(save: ByteArray): String = opened(save).toString()

    /** Returns the first number of an unseeded engine on each of three threads of a scope, and on its own. */
    @JvmStatic
    fun scopedThreads(seed: Long): List<Long> = SeedScope.open(seed).use {
        val numbers = LongArray(3)
        List(numbers.size) { index -> thread { numbers[index] = SplitMixRandom().nextLong() } }.forEach(Thread::join)
        numbers.asList() + SplitMixRandom().nextLong()
    }

    @JvmStatic
    fun childOf(source: String): String = sourceCalled(source).child("name").child(1).toString()

    /** Returns the saves of lists that hold each family of the engines which need API 35. */
    @JvmStatic
    fun saveNewerEngines(way: String): List<ByteArray> =
        listOf<RandomGenerator>(SplitMix64(1), Mt19937(1), MinstdRand(1), PythonRandom(1)).map {
            val list = IntRandomList(Randomness.from(it))
            if (way ==
                "json"
            ) {
                json.encodeToString(serializerOf(list::class), list).encodeToByteArray()
            } else {
                serialized(list)
            }
        }

    @JvmStatic
    fun openList(save: ByteArray, way: String): String = when (way) {
        "json" -> json.decodeFromString(serializerOf(IntRandomList::class), save.decodeToString())
        else -> opened(save)
    }.toString()

    @JvmStatic
    fun saveNewerAdapter(): String =
        json.encodeToString(serializerOf(kotlin.random.Random::class), SplitMixRandom(1).asKotlinRandom())

    @JvmStatic
    fun openKotlinRandom(save: String): Boolean =
        json.decodeFromString(serializerOf(kotlin.random.Random::class), save) is kotlin.random.Random

    @JvmStatic
    fun openJdkRandom(save: String): Boolean =
        json.decodeFromString(serializerOf(java.util.Random::class), save) is java.util.Random

    /** Does one thing that API 26 cannot, so that a test can show that the loader notices it. */
    @JvmStatic
    fun tooNew(what: String): Any = when (what) {
        "method" -> Math.fma(1.0, 2.0, 3.0)
        "inherited method" -> SplitMixRandom(1).nextFloat(2f)
        "supertype" -> SplitMix64(1).nextLong()
        "test of null" -> (listOf<Any?>(null).first() is RandomGenerator)
        "field" -> serialized(Holder()).size
        else -> Class.forName(what).name
    }

    private class Holder(@Transient val generator: RandomGenerator? = null) : java.io.Serializable

    private val json = Json { serializersModule = riffleSerializers }

    @OptIn(kotlinx.serialization.ExperimentalSerializationApi::class)
    @Suppress("UNCHECKED_CAST")
    private fun serializerOf(type: KClass<*>) =
        riffleSerializers.getContextual(type, listOf(String.serializer())) as KSerializer<Any>

    private fun serialized(value: Any): ByteArray =
        ByteArrayOutputStream().also { bytes -> ObjectOutputStream(bytes).use { it.writeObject(value) } }.toByteArray()

    private fun opened(save: ByteArray): Any = ObjectInputStream(save.inputStream()).readObject()
}
