package dev.riffle.benchmarks;

import dev.riffle.api.RandomMapping;
import dev.riffle.container.LongRandomMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/** The jobs of {@link StringMapBenchmark}, with longs as keys. */
final class LongMapBenchmark extends Benchmark {
  private final RandomMapping.OfLong<String> map = new LongRandomMap<>(randomness);
  private final Long2ObjectOpenHashMap<String> plain = new Long2ObjectOpenHashMap<>();
  private final Long2IntOpenHashMap slots = new Long2IntOpenHashMap();
  private final LongArrayList keys = new LongArrayList();
  private final List<String> values = new ArrayList<>();
  private int oldest;

  LongMapBenchmark(Setting setting) {
    super(setting);
    slots.defaultReturnValue(-1);
    for (int n = 0; n < size; n++) {
      map.put(Inputs.key(n), "value");
      plain.put(Inputs.key(n), "value");
      append(Inputs.key(n));
    }
  }

  private void append(long key) {
    if (slots.putIfAbsent(key, keys.size()) < 0) {
      keys.add(key);
      values.add("value");
    }
  }

  int riffleGet() {
    int hits = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      hits += map.get(Inputs.key(inputs.below(2 * size))) != null ? 1 : 0;
    }
    return hits;
  }

  int fastutilGet() {
    int hits = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      hits += plain.get((long) Inputs.key(inputs.below(2 * size))) != null ? 1 : 0;
    }
    return hits;
  }

  long riffleChurn() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++, oldest++) {
      map.remove(Inputs.key(oldest));
      map.put(Inputs.key(oldest + size), "value");
      sum += map.pickKey();
    }
    return sum;
  }

  long fastutilChurn(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++, oldest++) {
      int slot = slots.remove((long) Inputs.key(oldest));
      long last = keys.popLong();
      String value = values.remove(values.size() - 1);
      if (slot < keys.size()) {
        keys.set(slot, last);
        values.set(slot, value);
        slots.put(last, slot);
      }
      append(Inputs.key(oldest + size));
      sum += keys.getLong(rng.source.nextInt(keys.size()));
    }
    return sum;
  }
}
