package dev.riffle.samples.kotlin

import dev.riffle.kotlin.randomListOf
import dev.riffle.kotlin.withSeed
import dev.riffle.random.SplitMix64
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.async
import kotlinx.coroutines.awaitAll
import kotlinx.coroutines.delay
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withContext
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

class CoroutinesTest {
    private fun unseeded() = SplitMix64().nextLong()

    @Test
    fun `a seed follows its coroutine across threads`() = runBlocking<Unit> {
        val onOneThread = withSeed(42) { List(3) { unseeded() } }
        val moving = withSeed(42) {
            listOf(unseeded(), withContext(Dispatchers.IO) { unseeded() }, delay(2).let { unseeded() })
        }
        assertThat(moving).isEqualTo(onOneThread).doesNotHaveDuplicates()

        val order = withSeed(42) {
            delay(1)
            randomListOf(1, 2, 3, 4, 5, 6).toList()
        }
        assertThat(order).isEqualTo(withSeed(42) { randomListOf(1, 2, 3, 4, 5, 6).toList() })
    }

    @Test
    fun `children have seeds of their own whichever finishes first`() = runBlocking<Unit> {
        suspend fun race(pause: (Int) -> Long) = withSeed(7) {
            List(8) { n -> async(Dispatchers.Default) { delay(pause(n)).let { unseeded() } } }.awaitAll() + unseeded()
        }
        assertThat(race { 2L * it }).doesNotHaveDuplicates().isEqualTo(race { 16L - 2 * it })
    }

    @Test
    fun `scopes nest and reach no other coroutine`() = runBlocking<Unit> {
        val alone = withSeed(1) { List(2) { unseeded() } }
        val inner = withSeed(2) { unseeded() }
        val neighbour = async { List(2) { delay(1).let { unseeded() } } }
        val nested = withSeed(1) { listOf(unseeded(), withSeed(2) { delay(5).let { unseeded() } }, unseeded()) }
        assertThat(nested).containsExactly(alone[0], inner, alone[1])
        assertThat(neighbour.await() + unseeded()).doesNotContainAnyElementsOf(nested)
    }
}
