package dev.riffle.benchmarks;

import dev.riffle.api.RandomMapping;
import dev.riffle.container.RandomMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gets values by strings, half of which are keys; or slides a window of keys, and picks. */
final class StringMapBenchmark extends Benchmark {
  private final RandomMapping<String, String> map = new RandomMap<>(randomness);
  private final Map<String, String> plain = new HashMap<>();
  private final Map<String, Node> nodes = new HashMap<>();
  private final List<Node> list = new ArrayList<>();
  private final String[] keys;
  private int oldest;

  /** An entry that knows its place in the list, so that a move needs no look-up. */
  static final class Node {
    final String key;
    final String value;
    int index;

    Node(String key, String value, int index) {
      this.key = key;
      this.value = value;
      this.index = index;
    }
  }

  StringMapBenchmark(Setting setting) {
    super(setting);
    keys = Inputs.strings(2 * size);
    for (int n = 0; n < size; n++) {
      map.put(keys[n], "value");
      plain.put(keys[n], "value");
    }
    Arrays.stream(keys, 0, size).forEach(this::addNode);
  }

  private void addNode(String key) {
    var node = new Node(key, "value", list.size());
    if (nodes.putIfAbsent(key, node) == null) {
      list.add(node);
    }
  }

  int riffleGet() {
    int hits = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      hits += map.get(keys[inputs.below(keys.length)]) != null ? 1 : 0;
    }
    return hits;
  }

  int hashMapGet() {
    int hits = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      hits += plain.get(keys[inputs.below(keys.length)]) != null ? 1 : 0;
    }
    return hits;
  }

  long riffleChurn() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++, oldest = (oldest + 1) % keys.length) {
      map.remove(keys[oldest]);
      map.put(keys[(oldest + size) % keys.length], "value");
      sum += map.pickKey().hashCode();
    }
    return sum;
  }

  long hashMapChurn(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++, oldest = (oldest + 1) % keys.length) {
      Node gone = nodes.remove(keys[oldest]);
      Node last = list.remove(list.size() - 1);
      if (gone != null && gone.index < list.size()) {
        last.index = gone.index;
        list.set(gone.index, last);
      }
      addNode(keys[(oldest + size) % keys.length]);
      sum += list.get(rng.source.nextInt(list.size())).key.hashCode();
    }
    return sum;
  }
}
