package dev.riffle.kotlin

import dev.riffle.algorithm.Algorithms
import dev.riffle.api.BufferedOutput
import dev.riffle.api.ExecutionPolicy
import dev.riffle.api.OrderedSequence
import dev.riffle.api.OutputIterator
import dev.riffle.api.Span
import dev.riffle.iterator.ArraySequence
import dev.riffle.iterator.Outputs
import dev.riffle.iterator.Spans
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

/** Returns an output that adds to this collection, which chooses each position. */
public fun <E : Any> MutableCollection<E>.inserter(): OutputIterator<E> = Outputs.inserter(this)

/** Returns an output that passes values to this one in blocks. Close it with `use`. */
public fun <E : Any> OutputIterator<E>.buffered(size: Int): BufferedOutput<E> = Outputs.buffered(this, size)

/** Puts a value. */
public operator fun <E : Any> OutputIterator<E>.plusAssign(value: E): Unit = put(value)

/** Puts the values in one bulk call. */
public operator fun <E : Any> OutputIterator<E>.plusAssign(values: Iterable<E>): Unit =
    putAll(values as? Span<E> ?: values.toMutableList().asSpan())

/** Puts the values in one bulk call. */
public operator fun <E : Any> OutputIterator<E>.plusAssign(values: Array<out E>): Unit = putAll(Spans.of(values))

/** Puts the elements into an output, and returns it. */
public fun <E : Any, O : OutputIterator<E>> Iterable<E>.copyTo(out: O): O = out.also { it += this }

/** Puts the elements into an output, and returns it. */
public fun <E : Any, O : OutputIterator<E>> Array<out E>.copyTo(out: O): O = out.also { it += this }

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
