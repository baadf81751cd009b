// Template IntOutputs.kt: the build generates the Long and Double files from it.
// This file has the sequences, spans, outputs and shuffles for Int values.
package dev.riffle.kotlin

import dev.riffle.algorithm.IntAlgorithms
import dev.riffle.api.BufferedOutput
import dev.riffle.api.ExecutionPolicy
import dev.riffle.api.OrderedSequence
import dev.riffle.api.OutputIterator
import dev.riffle.api.RandomCollection
import dev.riffle.api.Span
import dev.riffle.internal.Sizes
import dev.riffle.iterator.IntArraySequence
import dev.riffle.iterator.IntOutputs
import dev.riffle.iterator.IntSpans
import dev.riffle.iterator.internal.IntBulkOutput
import dev.riffle.random.Dialect
import dev.riffle.random.IntDistribution
import dev.riffle.random.UniformIntDistribution
import java.util.PrimitiveIterator
import java.util.random.RandomGenerator

/** Returns an ordered sequence of the values. */
public fun intArraySequenceOf(vararg values: Int): IntArraySequence = IntArraySequence.of(*values)

/** Returns a view of this array. */
public fun IntArray.asSpan(): Span.OfInt = IntSpans.of(this)

/** Starts a traversal that does not box, as in `for (x in span.unboxed())`. */
public fun Span.OfInt.unboxed(): IntTraversal = IntTraversal(iterator())

/** Appends a value. */
public operator fun OrderedSequence.OfInt.plusAssign(value: Int): Unit = addLast(value)

/** Returns an output that appends. */
public fun OrderedSequence.OfInt.backInserter(): OutputIterator.OfInt = IntOutputs.backInserter(this)

/** Returns an output that puts each value before all others. */
public fun OrderedSequence.OfInt.frontInserter(): OutputIterator.OfInt = IntOutputs.frontInserter(this)

/** Returns an output that inserts before the element at an index. */
public fun OrderedSequence.OfInt.inserter(index: kotlin.Int): OutputIterator.OfInt = IntOutputs.inserter(this, index)

/** Returns an output that adds to this container, which chooses each position. */
public fun RandomCollection.OfInt.inserter(): OutputIterator.OfInt = IntOutputs.inserter(this)

/** Returns an output that passes values to this one in blocks. Close it with `use`. */
public fun OutputIterator.OfInt.buffered(size: kotlin.Int): BufferedOutput.OfInt = IntOutputs.buffered(this, size)

/** Returns an output that gives a [consumer] new arrays of a [size], and the rest on close. Close it with `use`. */
public fun intBatches(size: kotlin.Int, consumer: (IntArray) -> Unit): BufferedOutput.OfInt =
    IntOutputs.batches(size) { consumer(it) }

/** Returns an output that appends the text of each value, and a [delimiter] after each. */
public inline fun Appendable.intPrinter(
    delimiter: String,
    crossinline format: (Int) -> CharSequence = { it.toString() },
): OutputIterator.OfInt = IntOutputs.printer(this, delimiter) { format(it) }

/** Puts a value [count] times, and returns this output. A count below 1 does nothing. */
public fun OutputIterator.OfInt.fillN(count: kotlin.Int, value: Int): OutputIterator.OfInt =
    IntAlgorithms.fillN(this, count, value)

/** Puts a [generator]'s result for each index below [count], and returns this output. */
public inline fun OutputIterator.OfInt.generateN(
    count: kotlin.Int,
    crossinline generator: (index: kotlin.Int) -> Int,
): OutputIterator.OfInt {
    var index = 0
    return IntAlgorithms.generateN(this, count) { generator(index++) }
}

/** Puts a value. */
public operator fun OutputIterator.OfInt.plusAssign(value: Int): Unit = put(value)

/** Puts the values in one bulk call. */
public operator fun OutputIterator.OfInt.plusAssign(values: IntArray): Unit = putAll(values)

/** Reads all the values, and puts them in one bulk call. If reading fails, those before the failure are put. */
public operator fun OutputIterator.OfInt.plusAssign(values: Iterable<Int>) {
    when (values) {
        is Span.OfInt -> putAll(values)
        else -> IntBulkOutput.of(this).putTogether(values.iterator().unboxing(), Sizes.MAX)
    }
}

/** Puts the values one by one, so there may be more than fit in memory. */
public operator fun OutputIterator.OfInt.plusAssign(values: Sequence<Int>) {
    IntAlgorithms.copy(values.iterator().unboxing(), this)
}

private fun Iterator<Int>.unboxing(): PrimitiveIterator.OfInt = this as? PrimitiveIterator.OfInt ?: IntUnboxer(this)

private class IntUnboxer(private val boxed: Iterator<Int>) : PrimitiveIterator.OfInt {
    override fun hasNext(): Boolean = boxed.hasNext()

    override fun nextInt(): Int = boxed.next()

    override fun remove(): Unit = throw UnsupportedOperationException("remove")
}

/** Puts the elements into an output, and returns it. */
public fun <O : OutputIterator.OfInt> IntArray.copyTo(out: O): O = out.also { it.putAll(this) }

/** Puts the elements into an output, and returns it. */
public fun <O : OutputIterator.OfInt> Span.OfInt.copyTo(out: O): O = out.also { it.putAll(this) }

/** Puts the values into an output one by one, and returns it. */
public fun <O : OutputIterator.OfInt> Sequence<Int>.copyTo(out: O): O = out.also { it += this }

/** Puts the elements into an output, and returns it. */
public fun <O : OutputIterator.OfInt> Iterable<Int>.copyTo(out: O): O = out.also { it += this }

/** Shuffles with Riffle's own method. */
public fun IntArray.shuffle(engine: RandomGenerator, policy: ExecutionPolicy = ExecutionPolicy.SEQUENTIAL): Unit =
    IntAlgorithms.shuffle(policy, this, engine)

/** Shuffles as a C++ [dialect] does. */
public fun IntArray.shuffle(engine: RandomGenerator, dialect: Dialect): Unit =
    IntAlgorithms.shuffle(this, engine, dialect)

/** Sets each element to a value of a distribution. */
public fun IntArray.fillRandom(
    engine: RandomGenerator,
    distribution: UniformIntDistribution,
    policy: ExecutionPolicy = ExecutionPolicy.SEQUENTIAL,
): Unit = IntAlgorithms.generateRandom(policy, this, engine, distribution)

/** Sets each element to the next value of any distribution. */
public fun IntArray.fillRandom(engine: RandomGenerator, distribution: IntDistribution): Unit =
    IntAlgorithms.generateRandom(this, engine, distribution)

/** Returns the elements in a new array. */
public fun Span.OfInt.toIntArray(): IntArray = toArray()
