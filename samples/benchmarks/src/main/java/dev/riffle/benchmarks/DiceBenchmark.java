package dev.riffle.benchmarks;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.random.UniformIntDistribution;
import java.util.SplittableRandom;

/** Fills an array with rolls of a die. */
final class DiceBenchmark extends Benchmark {
  private final SplittableRandom jdk = new SplittableRandom(1);
  private final int sides;
  private final int[] rolls;

  DiceBenchmark(Setting setting) {
    super(setting);
    sides = setting.bound();
    rolls = new int[size];
  }

  int[] riffle() {
    IntAlgorithms.generateRandom(rolls, engine, new UniformIntDistribution(1, sides));
    return rolls;
  }

  int[] commonsRng(CommonsRng rng) {
    var die =
        org.apache.commons.rng.sampling.distribution.DiscreteUniformSampler.of(
            rng.source, 1, sides);
    for (int i = 0; i < rolls.length; i++) {
      rolls[i] = die.sample();
    }
    return rolls;
  }

  int[] splittableRandom() {
    for (int i = 0; i < rolls.length; i++) {
      rolls[i] = 1 + jdk.nextInt(sides);
    }
    return rolls;
  }
}
