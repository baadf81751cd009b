package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.random.NormalDistribution;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.GaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Makes normal values with a mean and a deviation, and no dialect. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class NormalBenchmark {
  private final NormalDistribution distribution = new NormalDistribution(10, 2);

  /** The peer's sampler, with each generator. */
  @State(Scope.Thread)
  public static class Ziggurat {
    ContinuousSampler sampler = () -> 0;

    @Setup
    public void create(CommonsRng rng) {
      sampler = GaussianSampler.of(ZigguratSampler.NormalizedGaussian.of(rng.source), 10, 2);
    }
  }

  @Benchmark
  public double riffle(Riffle riffle) {
    double sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += distribution.next(riffle.engine);
    }
    return sum;
  }

  @Benchmark
  public double commonsRng(Ziggurat ziggurat) {
    double sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += ziggurat.sampler.sample();
    }
    return sum;
  }
}
