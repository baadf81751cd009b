// Template IntSerializers.kt: the build generates the Long and Double files from it.
// This file has the list of the Int classes that have serializers.
package dev.riffle.kotlin.save

import dev.riffle.api.OrderedSequence
import dev.riffle.api.RandomCollection
import dev.riffle.api.RandomMapping
import dev.riffle.api.SlotMap
import dev.riffle.api.WeightedCollection
import dev.riffle.api.WeightedMapping
import dev.riffle.container.IntRandomList
import dev.riffle.container.IntRandomMap
import dev.riffle.container.IntRandomSet
import dev.riffle.container.IntRandomSlotMap
import dev.riffle.container.IntShuffleBag
import dev.riffle.container.IntWeightedBag
import dev.riffle.container.IntWeightedMap
import dev.riffle.iterator.IntArraySequence
import dev.riffle.random.IntDistribution
import dev.riffle.sampling.IntReservoir
import dev.riffle.sampling.IntWeightedReservoir
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.modules.SerializersModuleBuilder

internal fun SerializersModuleBuilder.intSerializers() {
    val element = Int.serializer()
    register(
        containerSaver,
        Layout.COLLECTION,
        element,
        IntRandomList::class,
        IntRandomSet::class,
        IntRandomSlotMap::class,
        IntWeightedBag::class,
        RandomCollection.OfInt::class,
        SlotMap.OfInt::class,
        WeightedCollection.OfInt::class,
    )
    register(containerSaver, Layout.MAP, element, IntRandomMap::class, RandomMapping.OfInt::class)
    register(containerSaver, Layout.WEIGHTED_MAP, element, IntWeightedMap::class, WeightedMapping.OfInt::class)
    register(containerSaver, Layout.SHUFFLE_BAG, element, IntShuffleBag::class)
    register(samplingSaver, Layout.RESERVOIR, element, IntReservoir::class, IntWeightedReservoir::class)
    register(sequenceSaver, Layout.COLLECTION, element, IntArraySequence::class, OrderedSequence.OfInt::class)
    register(randomSaver, Layout.STATE, null, IntDistribution::class)
}
