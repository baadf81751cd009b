// Template IntSerializers.kt: the build writes the forms for the other primitives from it.
package dev.riffle.kotlin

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
import dev.riffle.sampling.IntReservoir
import dev.riffle.sampling.IntWeightedReservoir
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.modules.SerializersModuleBuilder

internal fun SerializersModuleBuilder.intSerializers() {
    val key = Int.serializer()
    stored(Layout.ELEMENTS, IntRandomList::class, key = key) { it.into(IntRandomList()) }
    stored(Layout.ELEMENTS, RandomCollection.OfInt::class, key = key) {
        it.into(it.plainest(IntRandomList(), IntRandomSlotMap(), IntWeightedBag()))
    }
    stored(Layout.ELEMENTS, IntRandomSet::class, key = key) { it.into(IntRandomSet()) }
    stored(Layout.ELEMENTS, IntRandomSlotMap::class, key = key) { it.into(IntRandomSlotMap()) }
    stored(Layout.ELEMENTS, SlotMap.OfInt::class, key = key) {
        it.into(if (it.weighted) IntWeightedBag() else IntRandomSlotMap())
    }
    stored(Layout.ELEMENTS, IntWeightedBag::class, WeightedCollection.OfInt::class, key = key) {
        it.into(IntWeightedBag())
    }
    stored(Layout.MAP, IntRandomMap::class, RandomMapping.OfInt::class, key = key) { it.into(IntRandomMap<Any>()) }
    stored(Layout.WEIGHTED_MAP, IntWeightedMap::class, WeightedMapping.OfInt::class, key = key) {
        it.into(IntWeightedMap())
    }
    stored(Layout.RESERVOIR, IntReservoir::class, key = key) { contents ->
        IntReservoir(contents.setting).apply { contents.entries.forEach { put(it.key as Int) } }
    }
    stored(Layout.RESERVOIR, IntWeightedReservoir::class, key = key) { contents ->
        IntWeightedReservoir(contents.setting).apply { contents.entries.forEach { put(it.key as Int, it.weight) } }
    }
    stored(Layout.SHUFFLE_BAG, IntShuffleBag::class, key = key) { it.into(IntArray(1).toShuffleBag()) }
}
