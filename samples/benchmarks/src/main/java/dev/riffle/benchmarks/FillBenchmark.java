package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.algorithm.IntAlgorithms;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Sets every element of an array. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class FillBenchmark {
  @Param("100000")
  public int size;

  private int[] values = {};
  private int value;

  @Setup
  public void allocate() {
    values = new int[size];
  }

  @Benchmark
  public int[] riffle(Riffle riffle) {
    IntAlgorithms.fill(values, ++value);
    return values;
  }

  @Benchmark
  public int[] arraysFill() {
    Arrays.fill(values, ++value);
    return values;
  }
}
