package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomList;
import dev.riffle.container.Shuffled;
import dev.riffle.random.Randomness;
import java.util.Collections;
import java.util.HashSet;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Goes through the same elements in a fresh order each time. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class FreshOrderBenchmark {
  @Param("1000")
  public int size;

  private final RandomCollection.OfInt list = new IntRandomList(Randomness.seeded(1).onIteration());
  private final Set<String> set = new HashSet<>();
  private final Set<String> view = Shuffled.view(set, Randomness.seeded(1).onIteration());
  private int[] values = {};

  @Setup
  public void fill() {
    values = IntStream.range(0, size).toArray();
    list.addAll(values);
    Collections.addAll(set, Inputs.strings(size));
  }

  @Benchmark
  public long riffleInts(Riffle riffle) {
    list.forEachInt(riffle::add);
    return riffle.sink;
  }

  @Benchmark
  public long riffleIterator(Riffle riffle) {
    long sum = 0;
    for (PrimitiveIterator.OfInt each = list.iterator(); each.hasNext(); ) {
      sum += each.nextInt();
    }
    return sum;
  }

  @Benchmark
  public long copyAndShuffleInts(CommonsRng rng) {
    long sum = 0;
    for (int value : ArraySampler.shuffle(rng.source, values.clone())) {
      sum += value;
    }
    return sum;
  }

  @Benchmark
  public long riffleView(Riffle riffle) {
    long sum = 0;
    for (String key : view) {
      sum += key.length();
    }
    return sum;
  }

  @Benchmark
  public long copyAndShuffleView(CommonsRng rng) {
    long sum = 0;
    for (Object key : ArraySampler.shuffle(rng.source, set.toArray())) {
      sum += ((String) key).length();
    }
    return sum;
  }
}
