package dev.riffle.benchmarks;

import dev.riffle.api.RandomMapping;
import dev.riffle.container.IntRandomMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A cache that evicts a random page when it is full, and hits half of the time. */
final class CacheProgram extends Benchmark {
  private static final String PAGE = "page";

  private final Random random = new Random(1);
  private final RandomMapping.OfInt<String> cache = new IntRandomMap<>(randomness);
  private final Map<Integer, String> plainPages = new HashMap<>();
  private final List<Integer> plainKeys = new ArrayList<>();
  private final Int2ObjectOpenHashMap<String> tunedPages = new Int2ObjectOpenHashMap<>();
  private final IntArrayList tunedKeys = new IntArrayList();

  CacheProgram(Setting setting) {
    super(setting);
  }

  private int nextKey() {
    return Inputs.key(inputs.below(2 * size));
  }

  long riffle() {
    long misses = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      int key = nextKey();
      if (cache.get(key) == null) {
        if (cache.size() == size) {
          cache.drawKey();
        }
        cache.put(key, PAGE);
        misses++;
      }
    }
    return misses;
  }

  long plain() {
    long misses = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      Integer key = nextKey();
      if (plainPages.get(key) == null) {
        if (plainKeys.size() == size) {
          plainPages.remove(plainKeys.set(random.nextInt(size), key));
        } else {
          plainKeys.add(key);
        }
        plainPages.put(key, PAGE);
        misses++;
      }
    }
    return misses;
  }

  long tuned(CommonsRng rng) {
    long misses = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      int key = nextKey();
      if (tunedPages.get(key) == null) {
        if (tunedKeys.size() == size) {
          tunedPages.remove(tunedKeys.set(rng.source.nextInt(size), key));
        } else {
          tunedKeys.add(key);
        }
        tunedPages.put(key, PAGE);
        misses++;
      }
    }
    return misses;
  }
}
