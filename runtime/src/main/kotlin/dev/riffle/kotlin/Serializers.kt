// This file has the modules that let kotlinx.serialization save Riffle's objects.
package dev.riffle.kotlin

import dev.riffle.api.RandomCollection
import dev.riffle.kotlin.save.GeneratedClass
import dev.riffle.kotlin.save.doubleSerializers
import dev.riffle.kotlin.save.engineSerializers
import dev.riffle.kotlin.save.intSerializers
import dev.riffle.kotlin.save.longSerializers
import dev.riffle.kotlin.save.objectSerializers
import dev.riffle.random.Randomness
import kotlinx.serialization.KSerializer
import kotlinx.serialization.modules.SerializersModule
import kotlin.reflect.KClass

/**
 * Lets kotlinx.serialization store the `@Contextual` properties that hold Riffle's objects or a
 * `kotlin.random.Random`, as in `Json { serializersModule = riffleSerializers }`. An object with a seed or a generator resumes exactly. A person may edit the elements and weights. If their number changes, or the
 * state is left out, they open in a fair order.
 *
 * This needs kotlinx-serialization-core 1.7.3 or later, which Riffle does not bring along.
 */
public val riffleSerializers: SerializersModule = SerializersModule {
    objectSerializers()
    intSerializers()
    longSerializers()
    doubleSerializers()
    engineSerializers()
}

/**
 * Returns a module for a generated container, as in
 * `riffleSerializers + riffleSerializersOf(::CardRandomList, Card.serializer())`. With it, a property may be declared
 * as that class, and saves still open after the annotated class has been renamed or moved.
 */
@Suppress("UNCHECKED_CAST")
public fun <E : Any, C : RandomCollection<E>> riffleSerializersOf(
    create: (Randomness) -> C,
    element: KSerializer<E>,
): SerializersModule = SerializersModule {
    val generated = GeneratedClass(create, element as KSerializer<Any>)
    contextual(generated.type as KClass<Any>, generated)
}
