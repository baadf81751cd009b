package dev.riffle.iterator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.function.IntConsumer;

/**
 * An iterator over the bytes (0 to 255) or characters of a source, as C++'s {@code
 * istreambuf_iterator} is. {@link StreamIterators} makes one.
 *
 * <p>It reads a block at a time, but only when it is asked for a value that it does not have, and
 * then with a single call, which takes what an interactive source has so far. A stream that
 * overrides only {@code read()} fills the whole block in that call, and so may wait for more. What
 * it has read and not handed out is in {@link #rest}. An I/O error surfaces as {@link
 * UncheckedIOException}.
 *
 * @param <S> the type of the source
 */
public final class InputIterator<S> implements PrimitiveIterator.OfInt {
  private final ReadAhead input;
  private final S rest;

  InputIterator(ReadAhead input, S rest) {
    this.input = input;
    this.rest = rest;
  }

  /** Returns whether there is another value, waiting for input if need be. */
  @Override
  public boolean hasNext() {
    try {
      return input.fill();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the next value without moving past it.
   *
   * @throws NoSuchElementException at the end of the input
   */
  public int peek() {
    if (!hasNext()) {
      throw new NoSuchElementException("the input is at its end");
    }
    return input.at(input.position);
  }

  @Override
  public int nextInt() {
    int value = peek();
    input.position++;
    return value;
  }

  /**
   * Passes on the values up to the end of the input. An output from {@link StreamIterators} gets
   * them a block at a time, as soon as each block has been read.
   */
  @Override
  public void forEachRemaining(IntConsumer action) {
    if (!(action instanceof UnitOutput out)) {
      PrimitiveIterator.OfInt.super.forEachRemaining(action);
      return;
    }
    while (hasNext()) {
      int[] block = input.atHand();
      out.putAll(block);
      input.position += block.length;
    }
  }

  /**
   * Returns whether both iterators are at the end or neither is, which is C++'s {@code ==}. It is
   * not {@code equals}, because it may wait for input.
   */
  public boolean equal(InputIterator<?> other) {
    return hasNext() == other.hasNext();
  }

  /**
   * Returns all input that has not been consumed, to be read in place of the source. It shares its
   * position with this iterator, so the two can take turns. Closing it closes the source.
   */
  public S rest() {
    return rest;
  }
}
