package dev.riffle.benchmarks;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomList;
import dev.riffle.random.Randomness;
import org.apache.commons.rng.sampling.ArraySampler;

/** Adds ints one at a time to a new list, and ends with them in random order. */
final class AddBenchmark extends Benchmark {
  Object riffle() {
    RandomCollection.OfInt list = new IntRandomList(Randomness.seeded(sink++));
    for (int i = 0; i < size; i++) {
      list.add(i);
    }
    return list.iterator();
  }

  AddBenchmark(Setting setting) {
    super(setting);
  }

  Object fastutil(CommonsRng rng) {
    var list = new it.unimi.dsi.fastutil.ints.IntArrayList();
    for (int i = 0; i < size; i++) {
      list.add(i);
    }
    return ArraySampler.shuffle(rng.source, list.elements(), 0, size);
  }

  Object hppc(CommonsRng rng) {
    var list = new com.carrotsearch.hppc.IntArrayList();
    for (int i = 0; i < size; i++) {
      list.add(i);
    }
    return ArraySampler.shuffle(rng.source, list.buffer, 0, size);
  }
}
