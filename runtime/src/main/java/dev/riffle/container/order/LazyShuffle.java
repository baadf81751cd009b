package dev.riffle.container.order;

import java.util.function.IntUnaryOperator;

/** An exactly uniform order: a Fisher-Yates shuffle that takes each step when it is asked for. */
public final class LazyShuffle implements SlotOrder {
  private final int size;
  private final IntUnaryOperator below;
  private final IndexArray slots;
  private int done;

  /** Takes its random numbers from {@code below}, which maps a bound to a number under it. */
  public LazyShuffle(int size, IntUnaryOperator below) {
    this.size = size;
    this.below = below;
    this.slots = new IndexArray(size);
  }

  @Override
  public int at(int position) {
    while (done <= position) {
      slots.swap(done, done + below.applyAsInt(size - done));
      done++;
    }
    return slots.get(position);
  }

  @Override
  public void complete() {
    at(size - 1);
  }
}
