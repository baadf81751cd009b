package dev.riffle.random.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The slots that a search has tried. Most searches try only a few, which need no table. */
public final class TriedSlots {
  private static final int FEW = 8;

  private final int size;
  private int[] slots = new int[FEW];
  private int count;

  /** This table has -1 for each slot that was tried, once there are more than a few. */
  private @Nullable IndexArray table;

  /** Starts with the first slot that was tried, out of {@code size}. */
  public TriedSlots(int size, int first) {
    this.size = size;
    slots[count++] = first;
  }

  public boolean contains(int slot) {
    if (table != null) {
      return table.get(slot) < 0;
    }
    boolean found = false;
    for (int i = 0; i < count; i++) {
      found |= slots[i] == slot;
    }
    return found;
  }

  /** Adds a slot that has not been tried. */
  public void add(int slot) {
    if (count == slots.length) {
      grow();
    }
    slots[count++] = slot;
    if (table != null) {
      table.set(slot, -1);
    }
  }

  private void grow() {
    if (table == null) {
      table = new IndexArray(size);
      for (int slot : slots) {
        table.set(slot, -1);
      }
    }
    slots = Arrays.copyOf(slots, 4 * count);
  }

  public int[] sorted() {
    int[] sorted = Arrays.copyOf(slots, count);
    Arrays.sort(sorted);
    return sorted;
  }
}
