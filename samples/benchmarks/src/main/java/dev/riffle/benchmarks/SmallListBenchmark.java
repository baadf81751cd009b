package dev.riffle.benchmarks;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.RandomList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Makes a list, adds a few objects, and goes through them in random order. */
final class SmallListBenchmark extends Benchmark {
  private final String[] keys;

  SmallListBenchmark(Setting setting) {
    super(setting);
    keys = Inputs.strings(size);
  }

  long riffle() {
    RandomCollection<String> list = new RandomList<>();
    for (String key : keys) {
      list.add(key);
    }
    long sum = 0;
    for (String key : list) {
      sum = 31 * sum + key.length();
    }
    return sum;
  }

  long arrayList(CommonsRng rng) {
    List<String> list = new ArrayList<>();
    for (String key : keys) {
      list.add(key);
    }
    Collections.shuffle(list, rng.asRandom);
    long sum = 0;
    for (String key : list) {
      sum = 31 * sum + key.length();
    }
    return sum;
  }
}
