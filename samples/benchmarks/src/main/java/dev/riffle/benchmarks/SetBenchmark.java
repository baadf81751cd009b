package dev.riffle.benchmarks;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomSet;
import dev.riffle.random.Randomness;
import java.util.SplittableRandom;

/** Adds distinct ints to a new set, and draws them all. */
final class SetBenchmark extends Benchmark {
  private final int[] keys;

  SetBenchmark(Setting setting) {
    super(setting);
    keys = new SplittableRandom(1).ints().distinct().limit(size).toArray();
  }

  long riffle() {
    RandomCollection.OfInt set = new IntRandomSet(Randomness.seeded(sink++));
    for (int key : keys) {
      set.add(key);
    }
    return drain(set);
  }

  long riffleInBulk() {
    return drain(new IntRandomSet(keys, Randomness.seeded(sink++)));
  }

  private static long drain(RandomCollection.OfInt set) {
    long sum = 0;
    while (!set.isEmpty()) {
      sum += set.draw();
    }
    return sum;
  }

  long fastutil(CommonsRng rng) {
    var slots = new it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap();
    slots.defaultReturnValue(-1);
    var list = new it.unimi.dsi.fastutil.ints.IntArrayList();
    for (int key : keys) {
      if (slots.putIfAbsent(key, list.size()) < 0) {
        list.add(key);
      }
    }
    long sum = 0;
    while (!list.isEmpty()) {
      int slot = rng.source.nextInt(list.size());
      int last = list.getInt(list.size() - 1);
      int drawn = list.set(slot, last);
      list.popInt();
      slots.put(last, slot);
      slots.remove(drawn);
      sum += drawn;
    }
    return sum;
  }

  long hppc(CommonsRng rng) {
    var slots = new com.carrotsearch.hppc.IntIntHashMap();
    var list = new com.carrotsearch.hppc.IntArrayList();
    for (int key : keys) {
      int index = slots.indexOf(key);
      if (!slots.indexExists(index)) {
        slots.indexInsert(index, key, list.size());
        list.add(key);
      }
    }
    long sum = 0;
    while (!list.isEmpty()) {
      int slot = rng.source.nextInt(list.size());
      int drawn = list.get(slot);
      list.set(slot, list.get(list.size() - 1));
      slots.put(list.removeLast(), slot);
      slots.remove(drawn);
      sum += drawn;
    }
    return sum;
  }

  long eclipse(CommonsRng rng) {
    var slots = new org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap();
    var list = new org.eclipse.collections.impl.list.mutable.primitive.IntArrayList();
    for (int key : keys) {
      if (slots.getIfAbsentPut(key, list.size()) == list.size()) {
        list.add(key);
      }
    }
    long sum = 0;
    while (!list.isEmpty()) {
      int slot = rng.source.nextInt(list.size());
      int drawn = list.set(slot, list.getLast());
      slots.put(list.removeAtIndex(list.size() - 1), slot);
      slots.remove(drawn);
      sum += drawn;
    }
    return sum;
  }
}
