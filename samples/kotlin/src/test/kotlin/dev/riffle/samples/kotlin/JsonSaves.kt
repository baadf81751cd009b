@file:OptIn(ExperimentalSerializationApi::class)

package dev.riffle.samples.kotlin

import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.jsonArray
import kotlinx.serialization.json.jsonObject
import java.math.BigDecimal
import java.math.MathContext
import kotlin.reflect.KClass

internal val plainJson = Json { serializersModule = module }

/** Returns the serializer of a declared type, whose type arguments are strings. */
@Suppress("UNCHECKED_CAST")
internal fun serializerOf(type: KClass<*>) =
    module.getContextual(type, listOf(String.serializer(), String.serializer())) as KSerializer<Any>

internal fun Save.toJson(saved: Any = value): JsonObject = plainJson.encodeToJsonElement(serializer, saved).jsonObject

internal fun Save.open(json: JsonObject): Any = plainJson.decodeFromJsonElement(serializer, json)

/** The name of the field that lists the elements, or null if the save has none. */
internal val JsonObject.listName: String? get() = keys.find { it == "elements" || it == "entries" }

internal val JsonObject.list: List<JsonElement> get() = getValue(listName!!).jsonArray

internal fun JsonObject.with(field: String, value: JsonElement) = JsonObject(this + (field to value))

internal fun JsonObject.withList(items: List<JsonElement>) = with(listName!!, JsonArray(items))

/** Prints each handle as JavaScript does: the fewest digits that identify its double, and then zeros. */
internal fun withRoundedHandles(text: String): String = text.replace(Regex("""(?<="handle":)-?\d+""")) { match ->
    val double = match.value.toDouble()
    (1..17).map { BigDecimal(double).round(MathContext(it)) }.first { it.toDouble() == double }.toPlainString()
}
