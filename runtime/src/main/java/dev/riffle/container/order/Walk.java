package dev.riffle.container;

import dev.riffle.container.order.IndexArray;
import dev.riffle.container.order.SlotOrder;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/** One fail-fast traversal of a container's slots, during which elements can be removed. */
final class Walk implements PrimitiveIterator.OfInt {
  private final Slots slots;
  private final int end;
  private int expectedModCount;
  private int position;
  private int current = -1;

  /** Gives slots as they were at the start. Null stands for rising order. */
  private @Nullable SlotOrder order;

  private @Nullable Moves moves;

  Walk(Slots slots) {
    this(slots, slots.traversal());
  }

  private Walk(Slots slots, @Nullable SlotOrder order) {
    this.slots = slots;
    this.order = order;
    end = slots.size;
    expectedModCount = slots.modCount;
  }

  /** Returns a walk that has no effect on any later order. */
  static Walk inspecting(Slots slots) {
    slots.settle();
    return new Walk(slots, slots.shuffler.forInspection(slots.size));
  }

  /** Returns a walk in the order of the storage, which has been through its first slots. */
  static Walk afterScanning(Slots slots, int count) {
    var walk = new Walk(slots, null);
    walk.position = count;
    walk.current = count - 1;
    return walk;
  }

  /** After a change there is always a next, so that even the last round of a loop fails fast. */
  @Override
  public boolean hasNext() {
    return position < end || slots.modCount != expectedModCount;
  }

  @Override
  public int nextInt() {
    slots.checkUnchanged(expectedModCount);
    if (position >= end) {
      throw new NoSuchElementException("the traversal is at its end");
    }
    int slot = order == null ? position : locate(order, moves, position);
    position++;
    current = slot;
    return slot;
  }

  private static int locate(SlotOrder order, @Nullable Moves moves, int position) {
    return moves == null ? order.at(position) : moves.slotOf(order.at(position));
  }

  @Override
  public void remove() {
    if (current < 0) {
      throw new IllegalStateException("remove needs a call of next before it");
    }
    slots.checkUnchanged(expectedModCount);
    if (moves == null) {
      moves = new Moves(end);
      if (order == null) {
        leaveStorageOrder(moves);
      }
    }
    moves.swap(current, slots.size - 1);
    slots.removeAt(current);
    expectedModCount = slots.modCount;
    current = -1;
  }

  /**
   * The caller may choose by position, say the first of two equal elements, and that would bias the
   * stored order. So the elements seen are shuffled back among the others, and the others are
   * visited in an order of their own: the storage is then independent of all the caller sees.
   */
  private void leaveStorageOrder(Moves record) {
    int seen = position;
    slots.modCount++;
    for (int slot = seen - 1; slot >= 0; slot--) {
      int other = slot + slots.shuffler.below(end - slot);
      slots.swap(slot, other);
      record.swap(slot, other);
    }
    current = record.slotOf(current);
    SlotOrder rest = slots.shuffler.freshOrder(end - seen);
    order = at -> seen + rest.at(at - seen);
  }

  /** Where the elements have gone since the walk began. */
  private static final class Moves {
    private final IndexArray slotByOrigin;
    private final IndexArray originBySlot;

    Moves(int size) {
      slotByOrigin = new IndexArray(size);
      originBySlot = new IndexArray(size);
    }

    int slotOf(int origin) {
      return slotByOrigin.get(origin);
    }

    void swap(int i, int j) {
      slotByOrigin.swap(originBySlot.get(i), originBySlot.get(j));
      originBySlot.swap(i, j);
    }
  }
}
