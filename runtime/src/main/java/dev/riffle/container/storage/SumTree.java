package dev.riffle.container.storage;

import dev.riffle.random.internal.Reals;
import java.util.Arrays;

/**
 * The weights of a container's slots, under a tree of their sums. A sum is always computed afresh
 * from its parts, so rounding errors cannot build up. Only as many levels are in use as the size
 * needs, whatever the capacity.
 */
public final class SumTree {
  /** A sum has eight parts, which fill about one line of the cache. */
  private static final int BITS = 3;

  private static final int PARTS = 1 << BITS;

  /**
   * Level 0 has the weights, and each further one the sums of the last. Past the size, all are 0.
   */
  private double[][] levels = {new double[PARTS]};

  private int size;

  private static int depth(int count) {
    return (32 - Integer.numberOfLeadingZeros(Math.max(count, 1) - 1) + BITS - 1) / BITS;
  }

  public double[] weights() {
    return levels[0];
  }

  public double total() {
    return levels[depth(size)][0];
  }

  public void set(int slot, double weight) {
    levels[0][slot] = weight;
    size = Math.max(size, slot + 1);
    refresh(slot, slot + 1);
  }

  public void truncate(int from) {
    Arrays.fill(levels[0], from, size, 0);
    refresh(from, size);
    size = from;
  }

  /** Recomputes the sums above a range of weights. */
  public void refresh(int from, int to) {
    for (int level = 1, top = depth(size); level <= top; level++) {
      double[] parts = levels[level - 1];
      for (int i = from >> (BITS * level); i <= (to - 1) >> (BITS * level); i++) {
        double sum = 0;
        for (int part = 0; part < PARTS; part++) {
          sum += parts[PARTS * i + part];
        }
        // A total that was just finite can round up when the weights are in another order.
        levels[level][i] = sum < Double.MAX_VALUE ? sum : Double.MAX_VALUE;
      }
    }
  }

  public void resize(int capacity) {
    double[][] resized = new double[depth(capacity) + 1][];
    for (int level = 0; level < resized.length; level++) {
      int length = (((Math.max(capacity, 1) - 1) >> (BITS * level)) | (PARTS - 1)) + 1;
      resized[level] =
          level < levels.length ? Arrays.copyOf(levels[level], length) : new double[length];
    }
    levels = resized;
  }

  /** Maps a random word to a slot. It never enters a part whose sum is 0, however values round. */
  public int find(long word) {
    // Subnormal numbers have too few digits to be divided fairly, so they are scaled up.
    double scale = total() < 0x1p-900 ? 0x1p900 : 1;
    double rest = Reals.unit(word) * (total() * scale);
    int node = 0;
    for (int level = depth(size) - 1; level >= 0; level--) {
      double[] parts = levels[level];
      node *= PARTS;
      for (int last = node + PARTS - 1; node < last && rest >= parts[node] * scale; node++) {
        rest -= parts[node] * scale;
      }
      // Rounding can leave a little over after the last part that has weight.
      while (parts[node] == 0) {
        rest = parts[--node] * scale;
      }
    }
    return node;
  }
}
