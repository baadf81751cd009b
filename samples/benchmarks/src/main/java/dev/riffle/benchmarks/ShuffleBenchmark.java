package dev.riffle.benchmarks;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.ExecutionPolicy;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;

/** Shuffles an array in place. */
final class ShuffleBenchmark extends Benchmark {
  private static final int MOST_BARE = 1_000_000;

  private final int[] values;
  private final int[] partners;

  ShuffleBenchmark(Setting setting) {
    super(setting);
    values = IntStream.range(0, size).toArray();

    partners =
        IntStream.range(0, Math.min(size, MOST_BARE)).map(i -> engine.nextInt(i + 1)).toArray();
  }

  int[] riffle() {
    IntAlgorithms.shuffle(values, engine);
    return values;
  }

  int[] riffleParallel() {
    IntAlgorithms.shuffle(ExecutionPolicy.PARALLEL, values, engine);
    return values;
  }

  int[] commonsRng(CommonsRng rng) {
    return ArraySampler.shuffle(rng.source, values);
  }

  /** Makes a shuffle's swaps with partners that were drawn beforehand. */
  int[] bareSwaps() {
    for (int i = 0; i < partners.length; i++) {
      int held = values[i];
      int j = partners[i];
      values[i] = values[j];
      values[j] = held;
    }
    return values;
  }
}
