package dev.riffle.benchmarks;

import dev.riffle.algorithm.IntAlgorithms;
import java.util.Arrays;

/** Sets every element of an array. */
final class FillBenchmark extends Benchmark {
  private final int[] values;
  private int value;

  FillBenchmark(Setting setting) {
    super(setting);
    values = new int[size];
  }

  int[] riffle() {
    IntAlgorithms.fill(values, ++value);
    return values;
  }

  int[] arraysFill() {
    Arrays.fill(values, ++value);
    return values;
  }
}
