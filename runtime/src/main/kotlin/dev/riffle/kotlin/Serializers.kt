package dev.riffle.kotlin

import dev.riffle.api.DistinctCollection
import dev.riffle.api.RandomCollection
import dev.riffle.api.RandomMapping
import dev.riffle.api.SlotMap
import dev.riffle.api.WeightedCollection
import dev.riffle.api.WeightedMapping
import dev.riffle.container.RandomList
import dev.riffle.container.RandomMap
import dev.riffle.container.RandomSet
import dev.riffle.container.RandomSlotMap
import dev.riffle.container.ShuffleBag
import dev.riffle.container.WeightedBag
import dev.riffle.container.WeightedMap
import dev.riffle.internal.Contents
import dev.riffle.random.Randomness
import dev.riffle.sampling.Reservoir
import dev.riffle.sampling.WeightedReservoir
import kotlinx.serialization.KSerializer
import kotlinx.serialization.modules.SerializersModule
import kotlinx.serialization.modules.SerializersModuleBuilder
import kotlin.reflect.KClass

/**
 * Lets kotlinx.serialization store the `@Contextual` properties that hold Riffle's containers, engines,
 * reservoirs and shuffle bags, as in `Json { serializersModule = riffleSerializers }`. What has a seed
 * or a generator goes on exactly as it would have. A person may edit the elements and weights, or write
 * them with no state; they then open in a fair order.
 *
 * This needs kotlinx-serialization-core, which Riffle does not bring along.
 */
public val riffleSerializers: SerializersModule = SerializersModule {
    stored(Layout.ELEMENTS, RandomList::class) { it.into(RandomList<Any>()) }
    stored(Layout.ELEMENTS, RandomCollection::class) {
        it.into(it.plainest(RandomList<Any>(), RandomSlotMap<Any>(), WeightedBag<Any>()))
    }
    stored(Layout.ELEMENTS, RandomSet::class, DistinctCollection::class) { it.into(RandomSet<Any>()) }
    stored(Layout.ELEMENTS, RandomSlotMap::class) { it.into(RandomSlotMap<Any>()) }
    stored(Layout.ELEMENTS, WeightedBag::class, WeightedCollection::class) { it.into(WeightedBag<Any>()) }
    stored(Layout.ELEMENTS, SlotMap::class) { it.into(if (it.weighted) WeightedBag<Any>() else RandomSlotMap<Any>()) }
    stored(Layout.MAP, RandomMap::class, RandomMapping::class) { it.into(RandomMap<Any, Any>()) }
    stored(Layout.WEIGHTED_MAP, WeightedMap::class, WeightedMapping::class) { it.into(WeightedMap<Any>()) }
    stored(Layout.RESERVOIR, Reservoir::class) { contents ->
        Reservoir<Any>(contents.setting).apply { contents.entries.forEach { put(it.key) } }
    }
    stored(Layout.RESERVOIR, WeightedReservoir::class) { contents ->
        WeightedReservoir<Any>(contents.setting).apply { contents.entries.forEach { put(it.key, it.weight) } }
    }
    stored(Layout.SHUFFLE_BAG, ShuffleBag::class) { it.into(shuffleBagOf(0)) }
    intSerializers()
    longSerializers()
    doubleSerializers()
    engineSerializers()
}

/**
 * Returns a module for the properties that are declared as a generated container, as in
 * `riffleSerializers + riffleSerializersOf(::CardRandomList, Card.serializer())`.
 */
public fun <E : Any, C : RandomCollection<E>> riffleSerializersOf(
    create: (Randomness) -> C,
    element: KSerializer<E>,
): SerializersModule = SerializersModule {
    stored(Layout.ELEMENTS, create(Randomness.seeded(0))::class, key = element) {
        it.into(create(Randomness.unseeded()))
    }
}

/**
 * Registers classes that are stored alike. The key's serializer is that of the first type argument
 * unless it is given, and a map's values have the last. [anew] makes an object of contents with no state.
 */
internal fun SerializersModuleBuilder.stored(
    layout: Layout,
    vararg types: KClass<*>,
    key: KSerializer<*>? = null,
    anew: (Contents) -> Any,
) {
    for (type in types) {
        @Suppress("UNCHECKED_CAST")
        contextual(type as KClass<Any>) { arguments ->
            val value = arguments.lastOrNull().takeIf { layout == Layout.MAP }
            ContentsSerializer(
                type,
                layout,
                (key ?: arguments.first()) as KSerializer<Any>,
                value as KSerializer<Any>?,
                anew,
            )
        }
    }
}

/** Returns a container like an empty one, with these contents. */
internal fun Contents.into(empty: Any): Any {
    stateless = true
    edited = true
    return StateText.read(StateText.write(empty, Contents()), this)
}

internal val Contents.hasHandles: Boolean get() = entries.any { it.handle != 0L }

/** Returns the first of three containers that loses nothing of these contents. */
internal fun Contents.plainest(list: Any, slotMap: Any, bag: Any): Any = when {
    weighted -> bag
    hasHandles -> slotMap
    else -> list
}
