package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.random.DiscreteDistribution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Picks indices by fixed weights. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class DiscreteBenchmark {
  @Param("12")
  public int size;

  private DiscreteDistribution distribution = new DiscreteDistribution(1);

  @Setup
  public void fill() {
    distribution = new DiscreteDistribution(Inputs.weights(size));
  }

  @Benchmark
  public long riffle(Riffle riffle) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += distribution.next(riffle.engine);
    }
    return sum;
  }

  @Benchmark
  public long aliasTable(AliasTable alias) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += alias.table.sample();
    }
    return sum;
  }
}
