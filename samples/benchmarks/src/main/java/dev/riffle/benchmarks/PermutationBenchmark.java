package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.random.SplitMix64;
import dev.riffle.sampling.Permutation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Reads a permutation of 10^12 values. It has no peer, so a plain random word is the yardstick. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class PermutationBenchmark {
  private final Permutation order = Permutation.of(1_000_000_000_000L, 1);
  private final SplitMix64 engine = new SplitMix64(1);
  private long position;

  @Benchmark
  public long riffle(Riffle riffle) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += order.at(position++);
    }
    return sum;
  }

  @Benchmark
  public long oneSplitMixOutput() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += engine.nextLong();
    }
    return sum;
  }
}
