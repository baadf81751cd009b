package dev.riffle.samples.android

import dev.riffle.api.RandomCollection
import dev.riffle.random.Randomness
import kotlinx.serialization.KSerializer
import kotlinx.serialization.json.Json
import java.io.File
import java.lang.reflect.InvocationTargetException
import java.net.URLClassLoader

/** Runs the [Scenes] with classes of its own, so that they share only strings and bytes with the test. */
internal class Device private constructor(private val name: String, private val loader: ClassLoader) {
    /** Calls a function of [Scenes]. */
    fun play(scene: String, vararg arguments: Any): Any = try {
        loader.loadClass(Scenes::class.java.name).methods.single { it.name == scene }.invoke(null, *arguments)
    } catch (e: InvocationTargetException) {
        throw e.targetException
    }

    override fun toString(): String = name

    companion object {
        val riffleJars = placesOf(RandomCollection::class.java, Randomness::class.java)

        /** The game, its scenes, and the libraries that an app would bring along. */
        val program = riffleJars +
            placesOf(Game::class.java, Scenes::class.java, Unit::class.java, KSerializer::class.java, Json::class.java)

        fun desktop(classPath: List<File> = program) =
            Device("desktop", URLClassLoader(urlsOf(classPath).toTypedArray(), ClassLoader.getPlatformClassLoader()))

        fun phone(classPath: List<File> = program) = Device("API 26", Api26Loader(urlsOf(classPath)))

        private fun placesOf(vararg classes: Class<*>) = classes.map {
            File(it.protectionDomain.codeSource.location.toURI())
        }

        private fun urlsOf(classPath: List<File>) = classPath.map { it.toURI().toURL() }
    }
}
