package dev.riffle.kotlin.save

import dev.riffle.api.DistinctCollection
import dev.riffle.api.OrderedSequence
import dev.riffle.api.RandomCollection
import dev.riffle.api.RandomMapping
import dev.riffle.api.SlotMap
import dev.riffle.api.WeightedCollection
import dev.riffle.api.WeightedMapping
import dev.riffle.container.Deck
import dev.riffle.container.RandomList
import dev.riffle.container.RandomMap
import dev.riffle.container.RandomSet
import dev.riffle.container.RandomSlotMap
import dev.riffle.container.ShuffleBag
import dev.riffle.container.WeightedBag
import dev.riffle.container.WeightedMap
import dev.riffle.iterator.ArraySequence
import dev.riffle.random.Distribution
import dev.riffle.sampling.Permutation
import dev.riffle.sampling.Reservoir
import dev.riffle.sampling.WeightedReservoir
import kotlinx.serialization.modules.SerializersModuleBuilder

/** Registers the classes that hold objects, and those that hold no elements. */
internal fun SerializersModuleBuilder.objectSerializers() {
    register(
        containerSaver,
        Layout.COLLECTION,
        null,
        RandomList::class,
        RandomSet::class,
        RandomSlotMap::class,
        WeightedBag::class,
        RandomCollection::class,
        DistinctCollection::class,
        SlotMap::class,
        WeightedCollection::class,
    )
    register(containerSaver, Layout.COLLECTION, null, Deck::class)
    register(containerSaver, Layout.MAP, null, RandomMap::class, RandomMapping::class)
    register(containerSaver, Layout.WEIGHTED_MAP, null, WeightedMap::class, WeightedMapping::class)
    register(containerSaver, Layout.SHUFFLE_BAG, null, ShuffleBag::class)
    register(samplingSaver, Layout.RESERVOIR, null, Reservoir::class, WeightedReservoir::class)
    register(sequenceSaver, Layout.COLLECTION, null, ArraySequence::class, OrderedSequence::class)
    register(samplingSaver, Layout.STATE, null, Permutation::class)
    register(randomSaver, Layout.STATE, null, Distribution::class)
    for (saved in randomSaver.classes()) register(randomSaver, Layout.STATE, null, saved.type().kotlin)
}
