package dev.riffle.benchmarks;

import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;

/**
 * The state of a job. Each method of a subclass that is not private is a contender, and gets an
 * instance of its own. One whose name starts with "riffle" is Riffle's, and one that takes a {@link
 * CommonsRng} is tried with each of its generators.
 */
abstract class Benchmark {
  /** What a row asks of a benchmark. The bound is the number of sides, where the job rolls dice. */
  record Setting(int size, int bound, boolean onIteration, CommonsRng rng) {}

  final int size;
  final Randomness randomness;
  final Inputs inputs = new Inputs();
  final SplitMix64 engine = new SplitMix64(1);
  long sink;

  Benchmark(Setting setting) {
    size = setting.size();
    randomness = setting.onIteration() ? Randomness.seeded(1).onIteration() : Randomness.seeded(1);
  }

  final void add(int value) {
    sink += value;
  }
}
