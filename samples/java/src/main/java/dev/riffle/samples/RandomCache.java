package dev.riffle.samples;

import dev.riffle.api.RandomMapping;
import dev.riffle.container.RandomMap;
import dev.riffle.random.Randomness;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * A cache that evicts at random. A hit writes nothing, and a loop over slightly more keys than fit,
 * which makes a cache that evicts the oldest miss every time, still mostly hits.
 */
final class RandomCache<K, V> {
  private final RandomMapping<K, V> entries;
  private final int capacity;
  private final Function<K, V> load;

  RandomCache(int capacity, Randomness randomness, Function<K, V> load) {
    this.entries = new RandomMap<>(randomness);
    this.capacity = capacity;
    this.load = load;
  }

  V get(K key) {
    V value = entries.get(key);
    if (value == null) {
      value = load.apply(key);
      if (entries.size() == capacity) {
        entries.drawEntry();
      }
      entries.put(key, value);
    }
    return value;
  }

  static void print(PrintStream out) {
    var misses = new AtomicInteger();
    var cache =
        new RandomCache<Integer, Integer>(
            100, Randomness.seeded(1), key -> misses.incrementAndGet());
    for (int i = 0; i < 10_000; i++) {
      cache.get(i % 110);
    }
    out.println(
        "a cache of 100, in a loop over 110 keys, hits " + (100 - misses.get() / 100) + "%");
  }
}
