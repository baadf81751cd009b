package dev.riffle.benchmarks;

import dev.riffle.random.Randomness;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Adds three-field records, has them in random order, and sums one field. */
final class RecordBenchmark extends Benchmark {
  long riffle() {
    var particles = new ParticleRandomList(Randomness.seeded(sink++));
    for (int i = 0; i < size; i++) {
      particles.emplace(i, i, -i);
    }
    return particles.idStream().asLongStream().sum();
  }

  RecordBenchmark(Setting setting) {
    super(setting);
  }

  long arrayList(CommonsRng rng) {
    List<Particle> particles = filled();
    Collections.shuffle(particles, rng.asRandom);
    return sum(particles);
  }

  private List<Particle> filled() {
    List<Particle> particles = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      particles.add(new Particle(i, i, -i));
    }
    return particles;
  }

  private static long sum(List<Particle> particles) {
    long sum = 0;
    for (Particle particle : particles) {
      sum += particle.id();
    }
    return sum;
  }
}
