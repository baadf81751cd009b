package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.random.UniformIntDistribution;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Fills an array with rolls of a die. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class DiceBenchmark {
  @Param("10000")
  public int size;

  @Param("6")
  public int sides;

  private final SplittableRandom jdk = new SplittableRandom(1);
  private int[] rolls = {};

  @Setup
  public void allocate() {
    rolls = new int[size];
  }

  @Benchmark
  public int[] riffle(Riffle riffle) {
    IntAlgorithms.generateRandom(rolls, riffle.engine, new UniformIntDistribution(1, sides));
    return rolls;
  }

  @Benchmark
  public int[] commonsRng(CommonsRng rng) {
    var die =
        org.apache.commons.rng.sampling.distribution.DiscreteUniformSampler.of(
            rng.source, 1, sides);
    for (int i = 0; i < rolls.length; i++) {
      rolls[i] = die.sample();
    }
    return rolls;
  }

  @Benchmark
  public int[] splittableRandom() {
    for (int i = 0; i < rolls.length; i++) {
      rolls[i] = 1 + jdk.nextInt(sides);
    }
    return rolls;
  }
}
