package dev.riffle.kotlin.save

/**
 * Puts back each handle that a tool has rounded by reading it as a double, as JavaScript does. A handle that
 * matches none of the [exact] ones, or several, stays as it was [written], and its container then refuses it.
 */
internal fun undoRounding(written: LongArray, exact: LongArray) {
    if (written.contentEquals(exact)) return
    val sorted = exact.sortedArray()
    for ((index, handle) in written.withIndex()) {
        val place = sorted.binarySearch(handle).inv()
        if (handle == 0L || place < 0) continue
        // Of a million handles, two may round alike. Then the one that was saved at this index is meant.
        written[index] = exact.getOrNull(index)?.takeIf { it roundsTo handle }
            ?: (place - 2..place + 1).mapNotNull(sorted::getOrNull).singleOrNull { it roundsTo handle }
            ?: handle
    }
}

/** Returns whether a tool that reads this handle as a double could print it so, exactly or padded with zeros. */
private infix fun Long.roundsTo(printed: Long): Boolean =
    toDouble() == printed.toDouble() && (printed == toDouble().toLong() || printed % 10 == 0L)
