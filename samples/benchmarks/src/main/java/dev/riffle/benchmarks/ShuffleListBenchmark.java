package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.algorithm.Algorithms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.sampling.ListSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Shuffles an {@code ArrayList} in place. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class ShuffleListBenchmark {
  @Param("1000")
  public int size;

  private final List<String> list = new ArrayList<>();

  @Setup
  public void fill() {
    Collections.addAll(list, Inputs.strings(size));
  }

  @Benchmark
  public Object riffle(Riffle riffle) {
    Algorithms.shuffle(list, riffle.engine);
    return list;
  }

  @Benchmark
  public Object commonsRng(CommonsRng rng) {
    ListSampler.shuffle(rng.source, list);
    return list;
  }
}
