package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.RandomList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Makes a list, adds a few objects, and goes through them in random order. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class SmallListBenchmark {
  @Param("5")
  public int size;

  private String[] keys = {};

  @Setup
  public void fill() {
    keys = Inputs.strings(size);
  }

  @Benchmark
  public long riffle(Riffle riffle) {
    RandomCollection<String> list = new RandomList<>();
    for (String key : keys) {
      list.add(key);
    }
    long sum = 0;
    for (String key : list) {
      sum = 31 * sum + key.length();
    }
    return sum;
  }

  @Benchmark
  public long arrayList(CommonsRng rng) {
    List<String> list = new ArrayList<>();
    for (String key : keys) {
      list.add(key);
    }
    Collections.shuffle(list, rng.asRandom);
    long sum = 0;
    for (String key : list) {
      sum = 31 * sum + key.length();
    }
    return sum;
  }
}
