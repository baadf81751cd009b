package dev.riffle.kotlin.save

import dev.riffle.internal.Platform
import dev.riffle.random.SplitMixRandom

/** A class of engine, with the name and the text that it is stored by. */
internal class EngineClass<T : Any>(
    val name: String,
    val type: Class<out T>,
    val read: (String) -> Any,
    private val write: (T) -> String,
) {
    fun formOf(engine: Any): EngineForm = EngineForm(name, write(type.cast(engine)))
}

private val hasNewerEngines = Platform.randomGenerator() != null

private val ownEngines: List<EngineClass<*>> = listOf(
    EngineClass("SplitMixRandom", SplitMixRandom::class.java, SplitMixRandom::fromText, SplitMixRandom::toText),
) + if (hasNewerEngines) NewerEngines.classes() else emptyList()

/** The last of these takes any generator that is not Riffle's. */
private val engines: List<EngineClass<*>> =
    ownEngines + EngineClass("serialized", Any::class.java, SerializedGenerators::read, SerializedGenerators::write)

/** The types that a property which holds an engine may be declared as. */
internal val declarableEngineTypes: List<Class<*>> = ownEngines.map { it.type } + java.util.Random::class.java +
    if (hasNewerEngines) NewerEngines.supertypes() else emptyList()

internal fun engineClassOf(generator: Any): EngineClass<*> = engines.first { it.type.isInstance(generator) }

internal fun engineClassCalled(name: String): EngineClass<*> = requireNotNull(engines.find { it.name == name }) {
    "no engine is called $name" + if (hasNewerEngines) "" else " here. ${Platform.ENGINES_NEED}"
}
