package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomSet;
import dev.riffle.random.Randomness;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Looks up ints, half of which are there; or slides a window of them, with a pick at each step. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class IntSetBenchmark {
  @Param("1000")
  public int size;

  private final Inputs inputs = new Inputs();
  private final RandomCollection.OfInt set = new IntRandomSet(Randomness.seeded(1));
  private final Int2IntOpenHashMap slots = new Int2IntOpenHashMap();
  private final IntArrayList list = new IntArrayList();
  private int oldest;

  @Setup
  public void fill() {
    slots.defaultReturnValue(-1);
    for (int n = 0; n < size; n++) {
      set.add(Inputs.key(n));
      slots.put(Inputs.key(n), n);
      list.add(Inputs.key(n));
    }
  }

  @Benchmark
  public int riffleContains(Riffle riffle) {
    int hits = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      hits += set.contains(Inputs.key(inputs.below(2 * size))) ? 1 : 0;
    }
    return hits;
  }

  @Benchmark
  public int fastutilContains() {
    int hits = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      hits += slots.containsKey(Inputs.key(inputs.below(2 * size))) ? 1 : 0;
    }
    return hits;
  }

  @Benchmark
  public long riffleChurn(Riffle riffle) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++, oldest++) {
      set.remove(Inputs.key(oldest));
      set.add(Inputs.key(oldest + size));
      sum += set.pick();
    }
    return sum;
  }

  @Benchmark
  public long fastutilChurn(CommonsRng rng) {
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
