package dev.riffle.container.storage;

import dev.riffle.internal.Mix;
import dev.riffle.random.internal.RandomSource;
import dev.riffle.random.internal.Reals;
import dev.riffle.random.internal.SumTree;

/**
 * An alias table for weights that stand still.
 *
 * <p>Each weight is scaled, and gets its whole part of the 2^31 values of some random bits. The
 * values that are left over, at most two for each slot, go to a spare column. There each slot has
 * one value, which it keeps with the chance of its fraction. So a slot comes out with a chance of
 * its scaled weight over 2^31, and if none does, the tree chooses instead.
 */
final class PickTable {
  private static final long VALUES = 1L << 31;

  /**
   * Each column's own height in the high bits, and its alias in the low bits. Random bits are a
   * height and a column in the same way, so the lesser of the two numbers ends in the slot.
   */
  private int[] columns = {};

  private int size;
  private int leftOver;

  /** Builds the table for the first slots of a tree, whose total is finite and above 0. */
  static PickTable of(SumTree weights, int size) {
    var table = new PickTable();
    table.size = size;
    table.columns = new int[2 * Integer.highestOneBit(size)];
    long leftOver = VALUES;
    for (int slot = 0; slot < size; slot++) {
      table.columns[slot] = (int) table.scaled(weights, slot);
      leftOver -= table.columns[slot];
    }
    table.leftOver = (int) leftOver;
    table.columns[size] = table.leftOver;
    table.pairColumns();
    return table;
  }

  /** One value for each fraction, and one more for the rounding of the total, stay free. */
  private double scaled(SumTree weights, int slot) {
    return weights.get(slot) / weights.total() * (double) (VALUES - size - 1);
  }

  /**
   * Turns each column's count of values into its entry, in place. One index sweeps over the short
   * columns, and another over the tall ones that fill them up (Hübschle-Schneider and Sanders,
   * "Parallel Weighted Random Sampling", 2019). Until the end, a column that is done holds the
   * complement of its entry, which is negative and so no count.
   */
  private void pairColumns() {
    int full = (int) (VALUES / columns.length);
    int tall = nextTall(0, full);
    for (int column = 0; column < columns.length; column++) {
      // A tall column that has become short is filled at once, if the sweep has passed it.
      for (int low = column; low <= column && columns[low] >= 0 && columns[low] < full; ) {
        columns[tall] -= full - columns[low];
        columns[low] = ~(columns[low] * columns.length + tall);
        if (columns[tall] < full) {
          low = tall;
          tall = nextTall(tall + 1, full);
        }
      }
    }
    for (int column = 0; column < columns.length; column++) {
      // A column that is not done is exactly full, so it is its own alias.
      int entry = columns[column] < 0 ? ~columns[column] : column;
      // At equal heights the lesser slot wins. If that is the column, it gives up one height.
      columns[column] = entry - (column < (entry & (columns.length - 1)) ? columns.length : 0);
    }
  }

  private int nextTall(int from, int full) {
    int column = from;
    while (columns[column] < full) {
      column++;
    }
    return column;
  }

  /** Returns the slot that 31 random bits stand for, or the size if they are left over. */
  int slotOf(int bits) {
    int mask = columns.length - 1;
    return Math.min(bits, columns[bits & mask]) & mask;
  }

  /**
   * Fills an array from an index on, with two slots from each word of a new stream. Returns the
   * index of the first whose bits are left over, or the length.
   */
  int fill(int[] slots, int from, RandomSource engine) {
    long state = engine.nextLong();
    int i = from;
    for (; i < slots.length - 1; i += 2) {
      state += Mix.GAMMA;
      long word = Mix.mix(state);
      int first = slotOf((int) (word >>> 33));
      int second = slotOf((int) word >>> 1);
      slots[i] = first;
      slots[i + 1] = second;
      if (first == size || second == size) {
        return first == size ? i : i + 1;
      }
    }
    if (i < slots.length) {
      slots[i] = slotOf(engine.nextInt() >>> 1);
    }
    return i < slots.length && slots[i] == size ? i : slots.length;
  }

  /** Returns the slot for bits that were left over. */
  int slotOfLeftOver(SumTree weights, RandomSource engine) {
    int slot = engine.below(leftOver);
    boolean kept = slot < size && Reals.unit(engine.nextLong()) < scaled(weights, slot) % 1;
    return kept ? slot : weights.slotOf(engine.nextLong());
  }
}
