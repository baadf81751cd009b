package dev.riffle.samples.android

import dev.riffle.api.Randomized
import dev.riffle.api.Weight
import dev.riffle.container.Deck
import dev.riffle.container.ShuffleBag
import dev.riffle.kotlin.lootTable
import dev.riffle.kotlin.randomByWeight
import dev.riffle.kotlin.riffleSerializers
import dev.riffle.kotlin.riffleSerializersOf
import dev.riffle.kotlin.shuffleBagOf
import dev.riffle.kotlin.toShuffledDeck
import dev.riffle.random.Randomness
import dev.riffle.random.SplitMixRandom
import kotlinx.serialization.Contextual
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import kotlinx.serialization.modules.plus

/** A monster, which is met more often the higher its threat is. */
@Randomized
@Serializable
internal data class Monster(val name: String, @Weight val threat: Double, val health: Int)

private val chest = lootTable<String> {
    drop("coin", 10..50)
    oneOf {
        "potion" weighs 3
        "arrow" weighs 1
    }
}

/** A card fight that needs nothing above Android API 26, and saves to JSON or by Java's serialization. */
@Serializable
internal class Game(
    @Contextual private val dice: SplitMixRandom,
    @Contextual private val deck: Deck<Int>,
    @Contextual private val monsters: MonsterWeightedBag,
    @Contextual private val weather: ShuffleBag<String>,
    private val discards: ArrayList<Int> = ArrayList(),
) : java.io.Serializable {
    /** Plays one turn, and tells what happened. */
    fun turn(): String {
        val hand = deck.draw(3, discards).also(discards::addAll)
        val foe = monsters.pickRow()
        foe.health -= hand.randomByWeight(dice) { it } + dice.nextGaussian().toInt()
        val report = "${weather.next()}: $hand leaves the ${foe.name} ${foe.health}"
        if (foe.health > 0) return report
        monsters.erase(foe.handle())
        monsters.emplace("ghost", dice.nextDouble(1.0, 5.0), dice.nextInt(10, 30))
        return "$report, and it drops ${chest.roll(dice)}"
    }

    fun toJson(): String = json.encodeToString(this)

    companion object {
        @Suppress("ktlint:standard:property-naming")
        private const val serialVersionUID = 1L

        private val json = Json {
            serializersModule = riffleSerializers + riffleSerializersOf(::MonsterWeightedBag, Monster.serializer())
        }

        fun start(seed: Long): Game {
            val dice = SplitMixRandom(seed)
            val monsters = MonsterWeightedBag(Randomness.from(dice.child("monsters")))
            monsters.addAll(listOf(Monster("rat", 1.0, 8), Monster("wolf", 2.0, 15), Monster("ogre", 7.0, 40)))
            return Game(
                dice,
                (1..10).toShuffledDeck(Randomness.from(dice.child("deck"))),
                monsters,
                shuffleBagOf("sun", "rain", "fog", randomness = Randomness.from(dice.child("weather"))),
            )
        }

        fun fromJson(text: String): Game = json.decodeFromString(text)
    }
}
