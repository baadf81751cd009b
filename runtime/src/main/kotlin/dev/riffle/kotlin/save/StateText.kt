package dev.riffle.kotlin.save

import dev.riffle.internal.save.Save
import dev.riffle.internal.save.State
import java.io.ByteArrayOutputStream
import java.io.DataOutputStream
import java.nio.ByteBuffer
import java.util.Base64
import java.util.zip.CRC32

/** Writes and reads the text of the field `state`, which docs/formats.md describes. */
internal object StateText {
    private const val VERSION = "2"
    private const val BYTES_OF_CHECKSUM = 4

    fun write(save: Save): String {
        val state = checkNotNull(save.state())
        val engine = state.generator?.let(::engineFormOf)
        val handles = save.entries().handles ?: LongArray(0)
        val bytes = ByteArrayOutputStream()
        DataOutputStream(bytes).run {
            writeText(save.kind())
            writeText(save.factory()?.javaClass?.name.orEmpty())
            writeText(engine?.engine.orEmpty())
            writeText(engine?.state.orEmpty())
            writeNumber(state.size.toLong())
            writeNumber(state.count().toLong())
            repeat(state.count()) { writeNumber(state.get(it)) }
            writeNumber(handles.size.toLong())
            handles.forEach(::writeLong)
            writeInt(checksumOf(bytes.toByteArray(), bytes.size()))
        }
        return "$VERSION." + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray())
    }

    fun parse(text: String): StoredState = checkedBytes(text).run {
        val kind = readText()
        val factoryName = readText().ifEmpty { null }
        val engine = EngineForm(readText(), readText())
        val state = State(Math.toIntExact(readNumber()))
        if (engine.engine.isNotEmpty()) state.generator = engine.open()
        repeat(readLength(bytesEach = 1)) { state.add(readNumber()) }
        StoredState(kind, factoryName, state, LongArray(readLength(Long.SIZE_BYTES)) { getLong() })
    }

    private fun checkedBytes(text: String): ByteBuffer {
        val version = text.substringBefore('.', missingDelimiterValue = "")
        require(version == VERSION) {
            val isLater = (version.toIntOrNull() ?: 0) > VERSION.toInt()
            if (isLater) {
                "it has version $version, and this release reads up to $VERSION"
            } else {
                damaged(
                    "it has no version",
                )
            }
        }
        val bytes = try {
            Base64.getUrlDecoder().decode(text.substring(version.length + 1))
        } catch (e: IllegalArgumentException) {
            throw IllegalArgumentException(damaged(e.message), e)
        }
        val length = bytes.size - BYTES_OF_CHECKSUM
        require(length > 0 && ByteBuffer.wrap(bytes).getInt(length) == checksumOf(bytes, length)) {
            damaged("its checksum is wrong")
        }
        return ByteBuffer.wrap(bytes, 0, length)
    }

    private fun damaged(reason: String?) = "it is damaged ($reason). Without it, any elements open in a fair order"

    private fun checksumOf(bytes: ByteArray, length: Int): Int = CRC32().apply {
        update(bytes, 0, length)
    }.value.toInt()
}

/** Writes seven bits to a byte, the lowest first. The top bit of a byte says that more follow. */
private fun DataOutputStream.writeNumber(number: Long) {
    var rest = number
    while (rest ushr 7 != 0L) {
        write(rest.toInt() or 0x80)
        rest = rest ushr 7
    }
    write(rest.toInt())
}

private fun ByteBuffer.readNumber(): Long {
    var number = 0L
    for (shift in 0 until Long.SIZE_BITS step 7) {
        val byte = get().toLong()
        number = number or (byte and 0x7f shl shift)
        if (byte >= 0) return number
    }
    throw IllegalArgumentException("it has a number of more than 64 bits")
}

/** Returns the length of a list that follows. The bytes for so many items are there, so room may be made. */
private fun ByteBuffer.readLength(bytesEach: Int): Int {
    val length = readNumber()
    require(length in 0..remaining() / bytesEach) { "it claims $length items, but has ${remaining()} bytes left" }
    return length.toInt()
}

private fun DataOutputStream.writeText(text: String) {
    val bytes = text.encodeToByteArray()
    writeNumber(bytes.size.toLong())
    write(bytes)
}

private fun ByteBuffer.readText(): String = ByteArray(readLength(bytesEach = 1)).also(::get).decodeToString()
