package dev.riffle.samples.android

import org.codehaus.mojo.animal_sniffer.Clazz
import java.io.ObjectInputStream
import java.util.zip.GZIPInputStream

/** Says which of the JDK's classes and methods a program has on Android API 26. Names have slashes, as in bytecode. */
internal object Api26 {
    private val classes: Map<String, Clazz> = ObjectInputStream(GZIPInputStream(resource("api-26.signature"))).use {
        generateSequence { it.readObject() as Clazz? }.associateBy(Clazz::getName)
    }

    private val suppliedByD8 = resource("supplied-by-d8.txt").reader().readLines().toSet()

    /** D8 replaces lambdas, string templates and the methods of records, which HotSpot runs through these. */
    private val machinery = listOf("java/lang/invoke/", "java/lang/runtime/", "jdk/internal/")

    /** The signature leaves out the private classes within public ones, which a stream may name. */
    private val hiddenParts = listOf("java/util/Collections$", "java/util/Arrays$")

    fun hasClass(name: String): Boolean =
        name in classes || isSupplied(name) || (machinery + hiddenParts).any(name::startsWith)

    fun declares(owner: String, method: String, descriptor: String): Boolean =
        classes[owner]?.signatures?.contains(method + descriptor) == true ||
            isSupplied("$owner.$method") ||
            machinery.any(owner::startsWith)

    fun parentsOf(name: String): List<String> =
        classes[name]?.run { listOfNotNull(superClass) + superInterfaces.orEmpty() } ?: listOf("java/lang/Object")

    private fun isSupplied(name: String) = name.replace('/', '.').removePrefix("java.lang.") in suppliedByD8

    private fun resource(name: String) = checkNotNull(javaClass.getResourceAsStream("/$name")) { "$name is missing" }
}
