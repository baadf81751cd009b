package dev.riffle.container;

import dev.riffle.random.internal.Reals;
import java.util.Arrays;

/**
 * The weights of a container's slots, under a binary tree of their sums. A sum is always computed
 * afresh from its two parts, so rounding errors cannot build up. Only as many levels are in use as
 * the size needs, whatever the capacity.
 */
final class SumTree {
  /** Level 0 has the weights, and each further one the sums of pairs. Past the size, all are 0. */
  private double[][] levels = {new double[2]};

  private int size;

  private static int depth(int count) {
    return 32 - Integer.numberOfLeadingZeros(Math.max(count, 1) - 1);
  }

  double[] weights() {
    return levels[0];
  }

  double total() {
    return levels[depth(size)][0];
  }

  void set(int slot, double weight) {
    levels[0][slot] = weight;
    size = Math.max(size, slot + 1);
    refresh(slot, slot + 1);
  }

  void truncate(int from) {
    Arrays.fill(levels[0], from, size, 0);
    refresh(from, size);
    size = from;
  }

  /** Recomputes the sums above a range of weights. */
  void refresh(int from, int to) {
    for (int level = 1, top = depth(size); level <= top; level++) {
      double[] parts = levels[level - 1];
      for (int i = from >> level; i <= (to - 1) >> level; i++) {
        // A total that was just finite can round up when the weights are in another order.
        double sum = parts[2 * i] + parts[2 * i + 1];
        levels[level][i] = sum < Double.MAX_VALUE ? sum : Double.MAX_VALUE;
      }
    }
  }

  void resize(int capacity) {
    double[][] resized = new double[depth(capacity) + 1][];
    for (int level = 0; level < resized.length; level++) {
      int length = ((Math.max(capacity, 1) - 1) >> level | 1) + 1;
      resized[level] =
          level < levels.length ? Arrays.copyOf(levels[level], length) : new double[length];
    }
    levels = resized;
  }

  /** Maps a random word to a slot. It never enters a part whose sum is 0, however values round. */
  int find(long word) {
    // Subnormal numbers have too few digits to be divided fairly, so they are scaled up.
    double scale = total() < 0x1p-900 ? 0x1p900 : 1;
    double rest = Reals.unit(word) * (total() * scale);
    int node = 0;
    for (int level = depth(size) - 1; level >= 0; level--) {
      node *= 2;
      double left = levels[level][node] * scale;
      if (rest >= left && levels[level][node + 1] > 0) {
        rest -= left;
        node++;
      }
    }
    return node;
  }
}
