package dev.riffle.random.internal;

import dev.riffle.internal.Mix;
import java.util.Arrays;

/**
 * Weights in a tree where each node holds the sum of its four children.
 *
 * <p>A change adds its sums anew, always as (a + b) + (c + d). The tree therefore follows from the
 * weights alone, and rounding errors do not build up. Spare room holds only zeros, which change no
 * sum, so the capacity affects no choice.
 *
 * <p>A tree has at most 15 levels. Each adds five roundings of at most 2^-53 of the total to a
 * boundary between two slots, so a slot's chance is within 2^-45 of the exact one.
 */
public final class SumTree {
  private static final double[][] EMPTY = {{}};

  /**
   * The weights, and then each level of sums up to one of four nodes. The children of node i are
   * nodes 4i to 4i + 3 of the level before, so each length is a multiple of four.
   */
  private double[][] levels = EMPTY;

  private double total;

  /** Creates a tree with no slots. */
  public SumTree() {}

  /** Creates a tree that keeps an array of weights, which {@link #newLevel} has made. */
  public SumTree(double[] weights) {
    levels = levelsOver(weights);
    sum(0, weights.length);
  }

  /** Returns a level with room for a number of nodes. */
  public static double[] newLevel(int nodes) {
    return new double[(nodes + 3) & -4];
  }

  private static double[][] levelsOver(double[] weights) {
    int height = 1;
    while (weights.length > 1L << (2 * height)) {
      height++;
    }
    double[][] levels = new double[height][];
    levels[0] = weights;
    for (int i = 1; i < height; i++) {
      levels[i] = newLevel(levels[i - 1].length / 4);
    }
    return levels;
  }

  public double get(int slot) {
    return levels[0][slot];
  }

  /** Returns the sum of the weights. Rounding makes it infinite if it is very near the limit. */
  public double total() {
    return total;
  }

  public void set(int slot, double weight) {
    double sum = weight;
    int node = slot;
    for (double[] level : levels) {
      level[node] = sum;
      // Addition commutes, so this is the same sum whichever of the four children has changed.
      sum = (sum + level[node ^ 1]) + (level[node ^ 2] + level[node ^ 3]);
      node >>= 2;
    }
    total = sum;
  }

  /** Sets a weight as one of many. The caller must then pass its slot to {@link #sum}. */
  public void setUnsummed(int slot, double weight) {
    levels[0][slot] = weight;
  }

  /** Adds anew all sums above a range of slots, in time that is linear in its length. */
  public void sum(int from, int to) {
    if (from == to) {
      return;
    }
    int first = from;
    int last = to - 1;
    for (int height = 1; height < levels.length; height++) {
      first >>= 2;
      last >>= 2;
      double[] children = levels[height - 1];
      double[] sums = levels[height];
      for (int node = first; node <= last; node++) {
        sums[node] = sumOfFour(children, 4 * node);
      }
    }
    total = sumOfFour(levels[levels.length - 1], 0);
  }

  private static double sumOfFour(double[] level, int first) {
    return (level[first] + level[first + 1]) + (level[first + 2] + level[first + 3]);
  }

  /** Changes the number of slots, of which the first {@code size} are in use. */
  public void resize(int size, int capacity) {
    double[] weights = newLevel(capacity);
    System.arraycopy(levels[0], 0, weights, 0, size);
    levels = levelsOver(weights);
    sum(0, size);
  }

  public void copyFrom(SumTree other, int size) {
    System.arraycopy(other.levels[0], 0, levels[0], 0, size);
    sum(0, size);
  }

  public void clear(int size) {
    Arrays.fill(levels[0], 0, size, 0);
    sum(0, size);
  }

  /** Returns the slot that a random word stands for. The total must be above 0. */
  public int slotOf(long word) {
    // Rounding can end on a weight of 0. Scrambling the word settles that with no further call to
    // a generator, so a constant one cannot cause an endless loop.
    long bits = word;
    for (long state = word + Mix.GAMMA; ; state += Mix.GAMMA) {
      int slot = slotAt(pointBelow(total, bits));
      if (slot >= 0) {
        return slot;
      }
      bits = Mix.mix(state);
    }
  }

  /** Maps a word to a point from 0 up to but not including a total. */
  public static double pointBelow(double total, long word) {
    if (total < 2 * Double.MIN_NORMAL) {
      // These doubles are evenly spaced, and their bits count the steps.
      return Double.longBitsToDouble(Bounded.multiplyHigh(word, Double.doubleToRawLongBits(total)));
    }
    return (word >>> 11) * 0x1p-53 * (total > Double.MAX_VALUE ? Double.MAX_VALUE : total);
  }

  /** Returns the slot at a point on the line of all weights, or -1 if its weight is 0. */
  private int slotAt(double point) {
    double rest = point;
    int node = 0;
    for (int height = levels.length - 1; height >= 0; height--) {
      double[] level = levels[height];
      int first = 4 * node;
      if (first >= level.length) {
        return -1;
      }
      // Each of these is how far the point lies past the start of a child. Their sign bits choose
      // the child, since a processor could not predict a branch on them.
      double half = level[first] + level[first + 1];
      long past0 = Double.doubleToRawLongBits(rest);
      long past1 = Double.doubleToRawLongBits(rest - level[first]);
      long past2 = Double.doubleToRawLongBits(rest - half);
      long past3 = Double.doubleToRawLongBits(rest - level[first + 2] - half);
      node = first + 3 + (int) ((past1 >> 63) + (past2 >> 63) + (past3 >> 63));
      rest =
          Double.longBitsToDouble(ifNegative(ifNegative(past3, past2), ifNegative(past1, past0)));
    }
    return get(node) > 0 ? node : -1;
  }

  /** Returns the bits, or the fallback if they are negative. */
  private static long ifNegative(long bits, long fallback) {
    return bits ^ ((bits ^ fallback) & (bits >> 63));
  }
}
