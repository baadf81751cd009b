package dev.riffle.container.storage;

import dev.riffle.internal.Bounded;
import dev.riffle.internal.Mix;
import dev.riffle.random.internal.AliasTable;
import java.util.random.RandomGenerator;

/**
 * An alias table for weights that stand still, with exact proportions.
 *
 * <p>Each weight is scaled, and gets its whole part of the 2^31 values of some random bits. The
 * values that are left over, about one in a thousand, go to a spare column. There each slot has one
 * value, which it keeps with the chance of its fraction. So a slot comes out with a chance of
 * exactly its scaled weight over 2^31, and if none does, any other exact method may choose instead.
 */
final class PickTable {
  /** A mass of this table, shifted by this much, is one of {@link AliasTable}. */
  private static final int WIDENING = 31;

  /**
   * Each column's own height in the high bits, and its alias in the low bits. Random bits are a
   * height and a column in the same way, so the lesser of the two numbers ends in the slot.
   */
  private int[] columns = {};

  // A weight is scaled to its significand times the factor, over 2^(shift - its exponent).
  private int factor;
  private int shift;

  private long leftOver;

  static PickTable of(double[] weights, int size, double total) {
    var table = new PickTable();
    // One value for each fraction, and one more for the rounding of the total, stay free.
    double room = 0x1p31 - size - 1;
    table.factor = (int) (room * 0x1p31 / (double) Level.significand(total));
    table.shift = Level.exponent(total) + 31;
    table.leftOver = 1L << 31;
    long[] masses = new long[2 * Integer.highestOneBit(size)];
    for (int slot = 0; slot < size; slot++) {
      long mass = table.wholePart(weights[slot]);
      masses[slot] = mass << WIDENING;
      table.leftOver -= mass;
    }
    masses[size] = table.leftOver << WIDENING;
    long[] wide = AliasTable.ofMasses(masses);
    table.columns = new int[wide.length];
    for (int i = 0; i < wide.length; i++) {
      int alias = (int) wide[i] & (wide.length - 1);
      // At equal heights the lesser slot wins. If that is the column, it gives up one height.
      table.columns[i] = (int) (wide[i] >>> WIDENING) + alias - (i < alias ? wide.length : 0);
    }
    return table;
  }

  /** The factor has 10 bits, so its product with a significand is exact. */
  private long wholePart(double weight) {
    return weight == 0
        ? 0
        : (Level.significand(weight) * factor) >>> Math.min(63, shift - Level.exponent(weight));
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
  int fill(int[] slots, int from, int size, RandomGenerator engine) {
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

  /** Settles bits that were left over. Returns the slot whose fraction they fall in, or -1. */
  int slotOfFraction(double[] weights, int size, RandomGenerator engine) {
    long slot = Bounded.below(engine, leftOver);
    double weight = slot < size ? weights[(int) slot] : 0;
    boolean kept =
        weight > 0
            && Bounded.underFraction(
                engine, Level.significand(weight) * factor, 63, shift - Level.exponent(weight));
    return kept ? (int) slot : -1;
  }
}
