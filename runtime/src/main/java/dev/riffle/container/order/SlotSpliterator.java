package dev.riffle.container;

import dev.riffle.container.order.SlotOrder;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A traversal that can be split. It has the same order however many threads share it. */
final class SlotSpliterator implements Spliterator.OfInt {
  static final int CHARACTERISTICS = ORDERED | SIZED | SUBSIZED | NONNULL;

  private final Slots slots;
  private final @Nullable SlotOrder order;
  private final int expectedModCount;
  private final int end;
  private int position;

  SlotSpliterator(Slots slots) {
    this(slots, slots.traversal(), slots.modCount, 0, slots.size);
  }

  private SlotSpliterator(Slots slots, @Nullable SlotOrder order, int modCount, int from, int to) {
    this.slots = slots;
    this.order = order;
    expectedModCount = modCount;
    position = from;
    end = to;
  }

  @Override
  public boolean tryAdvance(IntConsumer action) {
    Objects.requireNonNull(action, "action");
    slots.checkUnchanged(expectedModCount);
    if (position >= end) {
      return false;
    }
    action.accept(slotAt(position++));
    return true;
  }

  @Override
  public void forEachRemaining(IntConsumer action) {
    Objects.requireNonNull(action, "action");
    int from = position;
    position = end;
    for (int at = from; at < end && slots.modCount == expectedModCount; at++) {
      action.accept(slotAt(at));
    }
    slots.checkUnchanged(expectedModCount);
  }

  private int slotAt(int at) {
    return order == null ? at : order.at(at);
  }

  @Override
  public Spliterator.@Nullable OfInt trySplit() {
    int from = position;
    int middle = (from + end) >>> 1;
    if (middle == from) {
      return null;
    }
    if (order != null) {
      order.complete();
    }
    position = middle;
    return new SlotSpliterator(slots, order, expectedModCount, from, middle);
  }

  @Override
  public long estimateSize() {
    return (long) end - position;
  }

  @Override
  public int characteristics() {
    return CHARACTERISTICS;
  }
}
