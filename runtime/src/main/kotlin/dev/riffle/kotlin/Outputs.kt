// This file has the sequences, spans, outputs and shuffles for objects.
package dev.riffle.kotlin

import dev.riffle.algorithm.Algorithms
import dev.riffle.api.BufferedOutput
import dev.riffle.api.ExecutionPolicy
import dev.riffle.api.OrderedSequence
import dev.riffle.api.OutputIterator
import dev.riffle.api.Span
import dev.riffle.internal.Sizes
import dev.riffle.iterator.ArraySequence
import dev.riffle.iterator.Outputs
import dev.riffle.iterator.Spans
import dev.riffle.iterator.internal.BulkOutput
import dev.riffle.random.Dialect
import java.util.random.RandomGenerator

/** Returns an ordered sequence of the values. */
public fun <E : Any> arraySequenceOf(vararg values: E): ArraySequence<E> = ArraySequence.of(*values)

/** Returns a view of this array. */
public fun <E : Any> Array<E>.asSpan(): Span<E> = Spans.of(this)

/** Returns a view of the elements that this list has now. */
public fun <E : Any> MutableList<E>.asSpan(): Span<E> = Spans.of(this)

/** Appends a value. */
public operator fun <E : Any> OrderedSequence<E>.plusAssign(value: E): Unit = addLast(value)

/** Returns an output that appends. */
public fun <E : Any> OrderedSequence<E>.backInserter(): OutputIterator<E> = Outputs.backInserter(this)

/** Returns an output that puts each value before all others. */
public fun <E : Any> OrderedSequence<E>.frontInserter(): OutputIterator<E> = Outputs.frontInserter(this)

/** Returns an output that inserts before the element at an index. */
public fun <E : Any> OrderedSequence<E>.inserter(index: Int): OutputIterator<E> = Outputs.inserter(this, index)

/** Returns an output that appends. */
public fun <E : Any> MutableList<E>.backInserter(): OutputIterator<E> = Outputs.backInserter(this)

/** Returns an output that puts each value before all others. */
public fun <E : Any> MutableList<E>.frontInserter(): OutputIterator<E> = Outputs.frontInserter(this)

/** Returns an output that inserts before the element at an index. */
public fun <E : Any> MutableList<E>.inserter(index: Int): OutputIterator<E> = Outputs.inserter(this, index)

/** Returns an output that adds to this collection, which chooses each position. */
public fun <E : Any> MutableCollection<E>.inserter(): OutputIterator<E> = Outputs.inserter(this)

/** Returns an output that passes values to this one in blocks. Close it with `use`. */
public fun <E : Any> OutputIterator<E>.buffered(size: Int): BufferedOutput<E> = Outputs.buffered(this, size)

/** Returns an output that gives a [consumer] new lists of a [size], and the rest on close. Close it with `use`. */
public fun <E : Any> batches(size: Int, consumer: (List<E>) -> Unit): BufferedOutput<E> =
    Outputs.batches(size) { consumer(it) }

/** Returns an output that appends the text of each value, and a [delimiter] after each. */
public fun <E : Any> Appendable.printer(
    delimiter: String,
    format: (E) -> CharSequence = { it.toString() },
): OutputIterator<E> = Outputs.printer(this, delimiter) { format(it) }

/** Puts a value [count] times, and returns this output. A count below 1 does nothing. */
public fun <E : Any> OutputIterator<E>.fillN(count: Int, value: E): OutputIterator<E> =
    Algorithms.fillN(this, count, value)

/** Puts a [generator]'s result for each index below [count], and returns this output. */
public inline fun <E : Any> OutputIterator<E>.generateN(
    count: Int,
    crossinline generator: (index: Int) -> E,
): OutputIterator<E> {
    var index = 0
    return Algorithms.generateN(this, count) { generator(index++) }
}

/** Puts a value. */
public operator fun <E : Any> OutputIterator<E>.plusAssign(value: E): Unit = put(value)

/** Reads all the values, and puts them in one bulk call. If reading fails, those before the failure are put. */
public operator fun <E : Any> OutputIterator<E>.plusAssign(values: Iterable<E>) {
    when (values) {
        is Span<E> -> putAll(values)
        is Collection<E> -> Algorithms.copy(values, this)
        else -> BulkOutput.of(this).putTogether(values.iterator(), Sizes.MAX)
    }
}

/** Puts the values one by one, so there may be more than fit in memory. */
public operator fun <E : Any> OutputIterator<E>.plusAssign(values: Sequence<E>) {
    Algorithms.copy(values.iterator(), this)
}

/** Puts the values in one bulk call. */
public operator fun <E : Any> OutputIterator<E>.plusAssign(values: Array<out E>): Unit = putAll(Spans.of(values))

/** Puts the elements into an output, and returns it. */
public fun <E : Any, O : OutputIterator<E>> Iterable<E>.copyTo(out: O): O = out.also { it += this }

/** Puts the elements into an output, and returns it. */
public fun <E : Any, O : OutputIterator<E>> Array<out E>.copyTo(out: O): O = out.also { it += this }

/** Puts the values into an output one by one, and returns it. */
public fun <E : Any, O : OutputIterator<E>> Sequence<E>.copyTo(out: O): O = out.also { it += this }

/** Shuffles with Riffle's own method. */
public fun <E : Any> Array<E>.shuffle(
    engine: RandomGenerator,
    policy: ExecutionPolicy = ExecutionPolicy.SEQUENTIAL,
): Unit = Algorithms.shuffle(policy, this, engine)

/** Shuffles as a C++ [dialect] does. */
public fun <E : Any> Array<E>.shuffle(engine: RandomGenerator, dialect: Dialect): Unit =
    Algorithms.shuffle(this, engine, dialect)

/** Shuffles as a C++ [dialect] does. */
public fun <E : Any> MutableList<E>.shuffle(engine: RandomGenerator, dialect: Dialect): Unit =
    Algorithms.shuffle(asSpan(), engine, dialect)
