package dev.riffle.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;

/** The usual way to pick by weights that change: a binary tree in which each node is a sum. */
final class SumTree {
  private final int leaves;
  private final double[] sums;

  SumTree(double[] weights) {
    leaves = Integer.highestOneBit(Math.max(1, 2 * weights.length - 1));
    sums = new double[2 * leaves];
    for (int i = 0; i < weights.length; i++) {
      set(i, weights[i]);
    }
  }

  void set(int index, double weight) {
    sums[leaves + index] = weight;
    for (int node = (leaves + index) / 2; node > 0; node /= 2) {
      sums[node] = sums[2 * node] + sums[2 * node + 1];
    }
  }

  int pick(UniformRandomProvider source) {
    double point = source.nextDouble() * sums[1];
    int node = 1;
    while (node < leaves) {
      node *= 2;
      if (point >= sums[node]) {
        point -= sums[node++];
      }
    }
    return node - leaves;
  }
}
