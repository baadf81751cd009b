package dev.riffle.benchmarks;

import dev.riffle.random.NormalDistribution;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.GaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Makes normal values with a mean and a deviation, and no dialect. */
final class NormalBenchmark extends Benchmark {
  private final NormalDistribution distribution = new NormalDistribution(10, 2);
  private final ContinuousSampler ziggurat;

  NormalBenchmark(Setting setting) {
    super(setting);
    ziggurat =
        GaussianSampler.of(ZigguratSampler.NormalizedGaussian.of(setting.rng().source), 10, 2);
  }

  double riffle() {
    double sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += distribution.next(engine);
    }
    return sum;
  }

  double commonsRng(CommonsRng rng) {
    double sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += ziggurat.sample();
    }
    return sum;
  }
}
