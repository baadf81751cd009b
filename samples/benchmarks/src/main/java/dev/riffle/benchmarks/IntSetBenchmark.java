package dev.riffle.benchmarks;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomSet;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Looks up ints, half of which are there; or slides a window of them, with a pick at each step. */
final class IntSetBenchmark extends Benchmark {
  private final RandomCollection.OfInt set = new IntRandomSet(randomness);
  private final Int2IntOpenHashMap slots = new Int2IntOpenHashMap();
  private final IntArrayList list = new IntArrayList();
  private int oldest;

  IntSetBenchmark(Setting setting) {
    super(setting);
    slots.defaultReturnValue(-1);
    for (int n = 0; n < size; n++) {
      set.add(Inputs.key(n));
      slots.put(Inputs.key(n), n);
      list.add(Inputs.key(n));
    }
  }

  int riffleContains() {
    int hits = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      hits += set.contains(Inputs.key(inputs.below(2 * size))) ? 1 : 0;
    }
    return hits;
  }

  int fastutilContains() {
    int hits = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      hits += slots.containsKey(Inputs.key(inputs.below(2 * size))) ? 1 : 0;
    }
    return hits;
  }

  long riffleChurn() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++, oldest++) {
      set.remove(Inputs.key(oldest));
      set.add(Inputs.key(oldest + size));
      sum += set.pick();
    }
    return sum;
  }

  long fastutilChurn(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++, oldest++) {
      int slot = slots.remove(Inputs.key(oldest));
      int last = list.popInt();
      if (slot < list.size()) {
        list.set(slot, last);
        slots.put(last, slot);
      }
      int key = Inputs.key(oldest + size);
      if (slots.putIfAbsent(key, list.size()) < 0) {
        list.add(key);
      }
      sum += list.getInt(rng.source.nextInt(list.size()));
    }
    return sum;
  }
}
