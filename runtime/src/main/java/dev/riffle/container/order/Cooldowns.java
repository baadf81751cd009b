package dev.riffle.container.order;

import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.StateReader;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Enforces the gap of a shuffle bag. It records when the item in each slot last came out, and so
 * knows which items must still wait.
 */
public final class Cooldowns {
  public final int gap;

  /** The number of turns so far. It starts at the gap, so that a last turn of 0 is long past. */
  private long clock;

  private long[] last = {};

  /** Serializers that set the fields call this constructor. */
  @SuppressWarnings("unused")
  private Cooldowns() {
    this(0);
  }

  public Cooldowns(int gap) {
    this.gap = gap;
    clock = gap;
  }

  public Cooldowns copy() {
    var copy = new Cooldowns(gap);
    copy.clock = clock;
    copy.last = last.clone();
    return copy;
  }

  public void resize(int capacity) {
    last = Arrays.copyOf(last, capacity);
  }

  /** Returns the number of turns since that of a slot, or the gap if that is less. */
  public int age(int slot) {
    return (int) Math.min(gap, clock - last[slot]);
  }

  /** Returns whether a slot must wait, in a bag of a size. */
  public boolean waits(int slot, int size) {
    return age(slot) < Math.min(gap, size - 1);
  }

  public void take(int slot) {
    last[slot] = ++clock;
  }

  /** Marks the item in a slot as new, so that it need not wait. */
  public void forget(int slot) {
    last[slot] = 0;
  }

  public void swap(int i, int j) {
    long held = last[i];
    last[i] = last[j];
    last[j] = held;
  }

  /**
   * Reads from a save the ages of a bag whose first {@code done} slots have had their turns in this
   * round.
   */
  public void restore(StateReader in, int size, int done) {
    for (int slot = 0; slot < size; slot++) {
      last[slot] = clock - Sizes.check(in.nextInt(), gap);
    }
    int[] recent = IntStream.range(0, size).map(this::age).filter(age -> age < gap).toArray();
    int oldestDone = IntStream.range(0, done).map(this::age).max().orElse(0);
    if (Arrays.stream(recent).distinct().count() < recent.length
        || IntStream.range(done, size).anyMatch(slot -> age(slot) < oldestDone)) {
      throw new IllegalArgumentException("two items share a turn, or had theirs out of order");
    }
  }
}
