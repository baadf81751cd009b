package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.ExecutionPolicy;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Shuffles an array in place. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class ShuffleBenchmark {
  @Param("1000")
  public int size;

  private int[] values = {};
  private int[] partners = {};

  @Setup
  public void fill() {
    values = IntStream.range(0, size).toArray();
    var engine = new SplittableRandom(1);
    partners = IntStream.range(0, size).map(i -> engine.nextInt(i + 1)).toArray();
  }

  @Benchmark
  public int[] riffle(Riffle riffle) {
    IntAlgorithms.shuffle(values, riffle.engine);
    return values;
  }

  @Benchmark
  public int[] riffleParallel(Riffle riffle) {
    IntAlgorithms.shuffle(ExecutionPolicy.PARALLEL, values, riffle.engine);
    return values;
  }

  @Benchmark
  public int[] commonsRng(CommonsRng rng) {
    return ArraySampler.shuffle(rng.source, values);
  }

  /** Makes a shuffle's swaps with partners that were drawn beforehand. */
  @Benchmark
  public int[] bareSwaps() {
    for (int i = 0; i < values.length; i++) {
      int held = values[i];
      int j = partners[i];
      values[i] = values[j];
      values[j] = held;
    }
    return values;
  }
}
