package dev.riffle.benchmarks;

import dev.riffle.algorithm.Algorithms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.sampling.ListSampler;

/** Shuffles an {@code ArrayList} in place. */
final class ShuffleListBenchmark extends Benchmark {
  private final List<String> list = new ArrayList<>();

  ShuffleListBenchmark(Setting setting) {
    super(setting);
    Collections.addAll(list, Inputs.strings(size));
  }

  Object riffle() {
    Algorithms.shuffle(list, engine);
    return list;
  }

  Object commonsRng(CommonsRng rng) {
    ListSampler.shuffle(rng.source, list);
    return list;
  }
}
