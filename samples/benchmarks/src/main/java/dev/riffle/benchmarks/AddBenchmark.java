package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomList;
import dev.riffle.random.Randomness;
import org.apache.commons.rng.sampling.ArraySampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Adds ints one at a time to a new list, and ends with them in random order. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class AddBenchmark {
  @Param("1000000")
  public int size;

  @Benchmark
  public Object riffle(Riffle riffle) {
    RandomCollection.OfInt list = new IntRandomList(Randomness.seeded(riffle.sink++));
    for (int i = 0; i < size; i++) {
      list.add(i);
    }
    return list.iterator();
  }

  @Benchmark
  public Object fastutil(CommonsRng rng) {
    var list = new it.unimi.dsi.fastutil.ints.IntArrayList();
    for (int i = 0; i < size; i++) {
      list.add(i);
    }
    return ArraySampler.shuffle(rng.source, list.elements(), 0, size);
  }

  @Benchmark
  public Object hppc(CommonsRng rng) {
    var list = new com.carrotsearch.hppc.IntArrayList();
    for (int i = 0; i < size; i++) {
      list.add(i);
    }
    return ArraySampler.shuffle(rng.source, list.buffer, 0, size);
  }
}
