// This file has the code that finds the class of a generated container when a save is opened.
@file:OptIn(ExperimentalSerializationApi::class)

package dev.riffle.kotlin.save

import dev.riffle.api.RandomCollection
import dev.riffle.container.ContainerFactory
import dev.riffle.random.Randomness
import kotlinx.serialization.DeserializationStrategy
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationStrategy
import kotlinx.serialization.descriptors.getContextualDescriptor
import kotlinx.serialization.modules.SerializersModule
import kotlinx.serialization.modules.SerializersModuleCollector
import java.io.ByteArrayOutputStream
import java.io.DataOutputStream
import java.io.ObjectInputStream
import java.io.ObjectStreamClass
import java.io.ObjectStreamConstants
import kotlin.reflect.KClass

/** Describes a generated container for `riffleSerializersOf`. As a function, it provides the class's serializer. */
internal class GeneratedClass(make: (Randomness) -> RandomCollection<*>, val element: KSerializer<Any>) :
    (List<KSerializer<*>>) -> KSerializer<*> {
    // A lambda of a serializable type would need a class that Android lacks.
    val factory: ContainerFactory = object : ContainerFactory {
        override fun create(randomness: Randomness): RandomCollection<*> = make(randomness)
    }

    private val empty = make(Randomness.seeded(0))
    private val save = containerSaver.save(empty)

    val type: KClass<*> = empty::class
    val kind: String = save.kind()
    val factoryName: String? = save.factory()?.javaClass?.name

    override fun invoke(arguments: List<KSerializer<*>>): KSerializer<*> =
        SaveSerializer(type.java, containerSaver, Layout.COLLECTION, element, generated = this)
}

/** Returns the class that this module has for a kind and an element. Of several, the one that was saved is first. */
internal fun SerializersModule.generatedClass(
    kind: String,
    element: KSerializer<Any>,
    saved: String?,
): GeneratedClass? {
    val name = (getContextualDescriptor(element.descriptor) ?: element.descriptor).serialName
    val ofKind = GeneratedClassCollector().also(::dumpTo).found.filter { it.kind == kind }
    val ofElement = ofKind.filter { it.element.descriptor.serialName == name }
    return ofElement.ifEmpty { ofKind }.find { saved != null && it.factoryName == saved } ?: ofElement.firstOrNull()
}

/** Returns what makes the generated container that was saved: the module's class, or else the one of that name. */
internal fun SerializersModule.factoryFor(kind: String, element: KSerializer<Any>, saved: String): ContainerFactory {
    generatedClass(kind, element, saved)?.let { return it.factory }
    val loaders = listOf(element.javaClass.classLoader, GeneratedClass::class.java.classLoader)
    val type = loaders.firstNotNullOfOrNull { it.classOrNull(saved) }
    require(type != null && ContainerFactory::class.java.isAssignableFrom(type)) {
        val name = element.descriptor.serialName.substringAfterLast('.')
        "the \"state\" is of ${saved.substringBeforeLast('$')}, a class that is gone. If it has a new name, add " +
            "riffleSerializersOf(::$name$kind, $name.serializer()) to the module"
    }
    return instanceOf(type) as ContainerFactory
}

private fun ClassLoader?.classOrNull(name: String): Class<*>? = try {
    Class.forName(name, false, this)
} catch (_: ClassNotFoundException) {
    null
}

/** Makes a factory, whose class is private. Where a module forbids reflection, Java's serialization makes it. */
private fun instanceOf(factory: Class<*>): Any {
    val constructor = factory.declaredConstructors.singleOrNull()
    if (constructor != null &&
        runCatching { constructor.isAccessible = true }.isSuccess
    ) {
        return constructor.newInstance()
    }
    val bytes = ByteArrayOutputStream()
    DataOutputStream(bytes).run {
        writeShort(ObjectStreamConstants.STREAM_MAGIC.toInt())
        writeShort(ObjectStreamConstants.STREAM_VERSION.toInt())
        write(byteArrayOf(ObjectStreamConstants.TC_OBJECT, ObjectStreamConstants.TC_CLASSDESC))
        write(byteArrayOf(ObjectStreamConstants.TC_ENDBLOCKDATA, ObjectStreamConstants.TC_NULL))
    }
    return object : ObjectInputStream(bytes.toByteArray().inputStream()) {
        override fun readClassDescriptor(): ObjectStreamClass = ObjectStreamClass.lookup(factory)

        override fun resolveClass(description: ObjectStreamClass): Class<*> = factory
    }.readObject()
}

private class GeneratedClassCollector : SerializersModuleCollector {
    val found = mutableListOf<GeneratedClass>()

    override fun <T : Any> contextual(kClass: KClass<T>, provider: (List<KSerializer<*>>) -> KSerializer<*>) {
        if (provider is GeneratedClass) found += provider
    }

    override fun <Base : Any, Sub : Base> polymorphic(
        baseClass: KClass<Base>,
        actualClass: KClass<Sub>,
        actualSerializer: KSerializer<Sub>,
    ) = Unit

    override fun <Base : Any> polymorphicDefaultSerializer(
        baseClass: KClass<Base>,
        defaultSerializerProvider: (value: Base) -> SerializationStrategy<Base>?,
    ) = Unit

    override fun <Base : Any> polymorphicDefaultDeserializer(
        baseClass: KClass<Base>,
        defaultDeserializerProvider: (className: String?) -> DeserializationStrategy<Base>?,
    ) = Unit
}
