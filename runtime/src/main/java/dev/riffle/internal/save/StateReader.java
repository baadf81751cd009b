package dev.riffle.internal.save;

import org.jspecify.annotations.Nullable;

/** Gives the numbers of a {@link State} in turn. */
public final class StateReader {
  private final State state;
  private int position;

  public StateReader(State state) {
    this.state = state;
  }

  /** Returns the number of entries that the object had when it was saved. */
  public int savedSize() {
    return state.size;
  }

  public @Nullable Object generator() {
    return state.generator;
  }

  public long nextLong() {
    if (position == state.count()) {
      throw new IllegalArgumentException("the state ends early, after " + position + " numbers");
    }
    return state.get(position++);
  }

  public int nextInt() {
    long number = nextLong();
    if (number != (int) number) {
      throw new IllegalArgumentException("the state has " + number + " in the place of an int");
    }
    return (int) number;
  }

  public double nextDouble() {
    return Double.longBitsToDouble(nextLong());
  }

  /** Returns the length of a list that follows. So many numbers are there, so room may be made. */
  public int nextLength() {
    int length = nextInt();
    if (length < 0 || length > state.count() - position) {
      throw new IllegalArgumentException(
          "the state lacks the " + length + " numbers that it claims");
    }
    return length;
  }

  /** Returns a list that is stored as its length and its numbers. */
  public long[] nextList() {
    long[] list = new long[nextLength()];
    for (int i = 0; i < list.length; i++) {
      list[i] = nextLong();
    }
    return list;
  }
}
