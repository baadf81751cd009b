package dev.riffle.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** Adds to one component of every element or of picked ones; or removes some in a loop. */
final class InPlaceBenchmark extends Benchmark {
  /** A particle as a program without Riffle would have it. */
  static final class Movable {
    final int id;
    double x;
    double y;

    Movable(int id) {
      this.id = id;
      x = id;
      y = id;
    }
  }

  private final ParticleRandomSlotMap particles = new ParticleRandomSlotMap(randomness);
  private final List<Movable> objects = shuffled(Movable::new);
  private final List<Particle> records = shuffled(id -> new Particle(id, id, id));
  private final SplittableRandom random = new SplittableRandom(1);

  InPlaceBenchmark(Setting setting) {
    super(setting);
    for (int id = 0; id < size; id++) {
      particles.emplace(id, id, id);
    }
    // A game has deaths too, and the JIT should have seen them.
    riffleDeaths();
  }

  private <T> List<T> shuffled(IntFunction<T> element) {
    List<T> list = new ArrayList<>(size);
    for (int id = 0; id < size; id++) {
      list.add(element.apply(id));
    }
    Collections.shuffle(list, new Random(1));
    return list;
  }

  void riffleSweep() {
    for (var particle : particles.rows()) {
      particle.setX(particle.getX() + 1);
    }
  }

  void objectsSweep() {
    for (Movable particle : objects) {
      particle.x += 1;
    }
  }

  void recordsSweep() {
    for (int i = 0; i < records.size(); i++) {
      Particle old = records.get(i);
      records.set(i, new Particle(old.id(), old.x() + 1, old.y()));
    }
  }

  /** One in 64 dies, and as many are born. */
  void riffleDeaths() {
    int doomed = inputs.below(64);
    for (var rows = particles.rows().iterator(); rows.hasNext(); ) {
      if (rows.next().getId() % 64 == doomed) {
        rows.remove();
      }
    }
    for (int id = doomed; id < size; id += 64) {
      particles.emplace(id, id, id);
    }
  }

  void objectsDeaths() {
    int doomed = inputs.below(64);
    objects.removeIf(particle -> particle.id % 64 == doomed);
    for (int id = doomed; id < size; id += 64) {
      objects.add(new Movable(id));
    }
  }

  void rifflePick() {
    for (int i = 0; i < Inputs.STEPS; i++) {
      var particle = particles.pickRow();
      particle.setX(particle.getX() + 1);
    }
  }

  void objectsPick() {
    for (int i = 0; i < Inputs.STEPS; i++) {
      objects.get(random.nextInt(objects.size())).x += 1;
    }
  }
}
