package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.random.Randomness;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Adds three-field records, has them in random order, and sums one field. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class RecordBenchmark {
  @Param("1000000")
  public int size;

  @Benchmark
  public long riffle(Riffle riffle) {
    var particles = new ParticleRandomList(Randomness.seeded(riffle.sink++));
    for (int i = 0; i < size; i++) {
      particles.emplace(i, i, -i);
    }
    return particles.idStream().asLongStream().sum();
  }

  @Benchmark
  public long arrayList(CommonsRng rng) {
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
