package dev.riffle.kotlin.save

import dev.riffle.internal.save.Entries
import dev.riffle.internal.save.Save
import kotlinx.serialization.KSerializer
import java.lang.reflect.Array as Arrays

/** Says which [Form] a group of classes has, and turns a save into it. */
internal enum class Layout {
    COLLECTION,
    MAP,
    WEIGHTED_MAP,
    RESERVOIR,
    SHUFFLE_BAG,
    STATE,
    ;

    fun serializer(element: KSerializer<Any>, mapped: KSerializer<Any>): KSerializer<out Form> = when (this) {
        COLLECTION -> CollectionForm.serializer(element)
        MAP -> MapForm.serializer(element, mapped)
        WEIGHTED_MAP -> WeightedMapForm.serializer(element)
        RESERVOIR -> ReservoirForm.serializer(element)
        SHUFFLE_BAG -> ShuffleBagForm.serializer(element)
        STATE -> StateForm.serializer()
    }

    fun formOf(save: Save, state: String): Form {
        val saved = save.entries()
        val elements = ListField(saved.size) { Arrays.get(saved.columns[0], it) }
        fun <T> entries(entry: (Int, Any) -> T) = ListField(saved.size) { entry(it, elements[it]) }
        val handles = saved.handles
        return when (this) {
            COLLECTION -> when (handles) {
                null -> CollectionForm(elements, state = state)

                else -> CollectionForm(
                    entries = entries { i, value -> ElementEntry(value, saved.weightAt(i, Double.NaN), handles[i]) },
                    state = state,
                )
            }

            MAP -> MapForm(entries { i, key -> MapEntry(key, saved.values!![i]) }, state)

            WEIGHTED_MAP -> WeightedMapForm(entries { i, key -> WeightEntry(key, saved.weights!![i]) }, state)

            RESERVOIR -> ReservoirForm(save.setting(), elements, state = state)

            SHUFFLE_BAG -> ShuffleBagForm(save.setting(), elements, state = state)

            STATE -> StateForm(state)
        }
    }

    /** Returns the elements of a form, and then its entries, in arrays of the type that a schema names. */
    fun entriesOf(form: Form, schema: String): Entries {
        val result = Entries(schema, form.elements.size + form.entries.size)
        form.elements.forEachIndexed { i, element -> Arrays.set(result.columns[0], i, element) }
        val values = if (this == MAP) Array<Any>(result.size) { form.entries[it].mapped!! } else null
        val weights = if (form.entries.all { it.weight.isNaN() }) null else DoubleArray(result.size) { Double.NaN }
        val handles = if (form.entries.all { it.handle == 0L }) null else LongArray(result.size)
        form.entries.forEachIndexed { i, entry ->
            val index = form.elements.size + i
            Arrays.set(result.columns[0], index, entry.element)
            weights?.set(index, entry.weight)
            handles?.set(index, entry.handle)
        }
        result.values = values
        result.weights = weights
        result.handles = handles
        return result
    }
}
