package dev.riffle.benchmarks;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.RandomSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The jobs of {@link IntSetBenchmark}, with strings. */
final class StringSetBenchmark extends Benchmark {
  private final RandomCollection<String> set = new RandomSet<>(randomness);
  private final Map<String, Integer> slots = new HashMap<>();
  private final List<String> list = new ArrayList<>();
  private final String[] keys;
  private int oldest;

  StringSetBenchmark(Setting setting) {
    super(setting);
    keys = Inputs.strings(2 * size);
    for (int n = 0; n < size; n++) {
      set.add(keys[n]);
      slots.put(keys[n], n);
      list.add(keys[n]);
    }
  }

  int riffleContains() {
    int hits = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      hits += set.contains(keys[inputs.below(keys.length)]) ? 1 : 0;
    }
    return hits;
  }

  int hashMapContains() {
    int hits = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      hits += slots.containsKey(keys[inputs.below(keys.length)]) ? 1 : 0;
    }
    return hits;
  }

  private String newest() {
    return keys[oldest < size ? oldest + size : oldest - size];
  }

  private void slide() {
    oldest = oldest + 1 == keys.length ? 0 : oldest + 1;
  }

  long riffleChurn() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++, slide()) {
      set.remove(keys[oldest]);
      set.add(newest());
      sum += set.pick().hashCode();
    }
    return sum;
  }

  long hashMapChurn(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++, slide()) {
      Integer slot = slots.remove(keys[oldest]);
      String last = list.remove(list.size() - 1);
      if (slot != null && slot < list.size()) {
        list.set(slot, last);
        slots.put(last, slot);
      }
      if (slots.putIfAbsent(newest(), list.size()) == null) {
        list.add(newest());
      }
      sum += list.get(rng.source.nextInt(list.size())).hashCode();
    }
    return sum;
  }
}
