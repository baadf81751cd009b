// This file has the savers of Riffle's packages, and the function that registers their classes in a module.
package dev.riffle.kotlin.save

import dev.riffle.internal.save.Saver
import kotlinx.serialization.ContextualSerializer
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.modules.SerializersModuleBuilder
import kotlin.reflect.KClass

// The savers are package-private, so that they are no part of the API. A shrinker sees a class's name only in a
// call of Class.forName itself.
internal val containerSaver: Saver = saverOf(Class.forName("dev.riffle.container.ContainerSaver"))
internal val samplingSaver: Saver = saverOf(Class.forName("dev.riffle.sampling.SamplingSaver"))
internal val sequenceSaver: Saver = saverOf(Class.forName("dev.riffle.iterator.SequenceSaver"))
internal val randomSaver: Saver = saverOf(Class.forName("dev.riffle.random.RandomSaver"))
internal val pythonSaver: Saver = saverOf(Class.forName("dev.riffle.python.PythonSaver"))

private fun saverOf(type: Class<*>): Saver =
    type.getDeclaredConstructor().apply { isAccessible = true }.newInstance() as Saver

/**
 * Registers the types that a property may be declared as. The serializer of the elements is that of the first type
 * argument unless it is given, and a map's values have the last. A writer of schemas gives no arguments.
 */
@OptIn(ExperimentalSerializationApi::class)
@Suppress("UNCHECKED_CAST")
internal fun SerializersModuleBuilder.register(
    saver: Saver,
    layout: Layout,
    element: KSerializer<*>?,
    vararg types: KClass<*>,
) {
    for (type in types) {
        contextual(type as KClass<Any>) { given ->
            val arguments = given.ifEmpty { listOf(ContextualSerializer(Any::class)) } as List<KSerializer<Any>>
            SaveSerializer(
                type.java,
                saver,
                layout,
                element as KSerializer<Any>? ?: arguments.first(),
                arguments.last(),
            )
        }
    }
}
