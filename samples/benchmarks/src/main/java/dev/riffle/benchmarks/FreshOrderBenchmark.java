package dev.riffle.benchmarks;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomList;
import dev.riffle.container.Shuffled;
import java.util.Collections;
import java.util.HashSet;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;

/** Goes through the same elements in a fresh order each time. */
final class FreshOrderBenchmark extends Benchmark {
  private final RandomCollection.OfInt list = new IntRandomList(randomness.onIteration());
  private final Set<String> set = new HashSet<>();
  private final Set<String> view = Shuffled.view(set, randomness.onIteration());
  private final int[] values;

  FreshOrderBenchmark(Setting setting) {
    super(setting);
    values = IntStream.range(0, size).toArray();
    list.addAll(values);
    Collections.addAll(set, Inputs.strings(size));
  }

  long riffleInts() {
    list.forEachInt(this::add);
    return sink;
  }

  long riffleIterator() {
    long sum = 0;
    for (PrimitiveIterator.OfInt each = list.iterator(); each.hasNext(); ) {
      sum += each.nextInt();
    }
    return sum;
  }

  long copyAndShuffleInts(CommonsRng rng) {
    long sum = 0;
    for (int value : ArraySampler.shuffle(rng.source, values.clone())) {
      sum += value;
    }
    return sum;
  }

  long riffleView() {
    long sum = 0;
    for (String key : view) {
      sum += key.length();
    }
    return sum;
  }

  long copyAndShuffleView(CommonsRng rng) {
    long sum = 0;
    for (Object key : ArraySampler.shuffle(rng.source, set.toArray())) {
      sum += ((String) key).length();
    }
    return sum;
  }
}
