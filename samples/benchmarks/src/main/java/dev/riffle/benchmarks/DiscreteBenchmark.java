package dev.riffle.benchmarks;

import dev.riffle.random.DiscreteDistribution;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** Picks indices by fixed weights. */
final class DiscreteBenchmark extends Benchmark {
  private final DiscreteDistribution distribution;
  private final DiscreteSampler table;

  DiscreteBenchmark(Setting setting) {
    super(setting);
    table = AliasMethodDiscreteSampler.of(setting.rng().source, Inputs.weights(size));
    distribution = new DiscreteDistribution(Inputs.weights(size));
  }

  long riffle() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += distribution.next(engine);
    }
    return sum;
  }

  long aliasTable(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += table.sample();
    }
    return sum;
  }
}
