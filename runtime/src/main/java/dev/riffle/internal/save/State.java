package dev.riffle.internal.save;

import dev.riffle.internal.Sizes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The part of a save that people do not edit: a list of numbers, and any generator of the caller's.
 * Each class fixes what its numbers mean, and docs/formats.md lists them. A change to that needs a
 * new version of every format.
 */
public final class State {
  /** The number of entries that the object had when it was saved. */
  public int size;

  public @Nullable Object generator;

  private long[] numbers = {};
  private int count;

  public State(int size) {
    this.size = size;
  }

  /** Appends a number, and returns this state. */
  public State add(long number) {
    if (count == numbers.length) {
      int needed = Sizes.afterAdding(count, 1, Sizes.MAX);
      numbers = Arrays.copyOf(numbers, Sizes.grow(count, needed, Sizes.MAX));
    }
    numbers[count++] = number;
    return this;
  }

  public State addDouble(double number) {
    return add(Double.doubleToRawLongBits(number));
  }

  public int count() {
    return count;
  }

  public long get(int index) {
    return numbers[index];
  }
}
