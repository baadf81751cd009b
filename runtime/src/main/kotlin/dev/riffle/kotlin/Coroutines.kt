// This file has the seed scope that follows a coroutine.
package dev.riffle.kotlin

import dev.riffle.random.internal.SeedStream
import kotlinx.coroutines.CopyableThreadContextElement
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.DelicateCoroutinesApi
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.withContext
import kotlin.coroutines.CoroutineContext

/**
 * Runs a block in a seed scope that follows the coroutine from thread to thread. Each coroutine that
 * the block starts gets seeds of its own, which depend on the order of the starts and on no race.
 *
 * This needs kotlinx-coroutines, which Riffle does not bring along.
 */
public suspend fun <T> withSeed(seed: Long, block: suspend CoroutineScope.() -> T): T {
    val stream = SeedStream.create(seed, null)
    try {
        return withContext(SeedElement(stream), block)
    } finally {
        stream.end()
    }
}

private object SeedKey : CoroutineContext.Key<SeedElement>

@OptIn(DelicateCoroutinesApi::class, ExperimentalCoroutinesApi::class)
private class SeedElement(private val stream: SeedStream) : CopyableThreadContextElement<SeedStream?> {
    override val key: CoroutineContext.Key<*> get() = SeedKey

    override fun updateThreadContext(context: CoroutineContext): SeedStream? = SeedStream.install(stream)

    override fun restoreThreadContext(context: CoroutineContext, oldState: SeedStream?) {
        SeedStream.install(oldState)
    }

    override fun copyForChild(): SeedElement = SeedElement(stream.forTask())

    // Copying here too gives a nested scope the seeds that it would have alone.
    override fun mergeForChild(overwritingElement: CoroutineContext.Element): CoroutineContext =
        (overwritingElement as SeedElement).copyForChild()
}
