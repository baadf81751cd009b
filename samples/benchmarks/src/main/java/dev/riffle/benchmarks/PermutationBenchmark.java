package dev.riffle.benchmarks;

import dev.riffle.sampling.Permutation;

/** Reads a permutation of 10^12 values. It has no peer, so a plain random word is the yardstick. */
final class PermutationBenchmark extends Benchmark {
  private final Permutation order = Permutation.of(1_000_000_000_000L, 1);
  private long position;

  PermutationBenchmark(Setting setting) {
    super(setting);
  }

  long riffle() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += order.at(position++);
    }
    return sum;
  }

  long oneSplitMixOutput() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += engine.nextLong();
    }
    return sum;
  }
}
