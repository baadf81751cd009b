package dev.riffle.benchmarks;

import dev.riffle.python.Pcg64;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;

/** Takes raw outputs of two engines that each step a congruential generator of 128 bits. */
final class PcgBenchmark extends Benchmark {
  private final Pcg64 pcg = new Pcg64(1);
  private final RandomGenerator lxm = RandomGeneratorFactory.of("L128X128MixRandom").create(1);

  PcgBenchmark(Setting setting) {
    super(setting);
  }

  long riffle() {
    long sum = 0;
    for (int i = 0; i < size; i++) {
      sum += pcg.nextLong();
    }
    return sum;
  }

  long jdk() {
    long sum = 0;
    for (int i = 0; i < size; i++) {
      sum += lxm.nextLong();
    }
    return sum;
  }
}
