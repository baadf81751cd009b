package dev.riffle.container;

import dev.riffle.api.Randomized;

/** A record that is stored in columns. */
@Randomized(set = true, slotMap = true)
record Particle(int id, double x, double y) {
  static Particle of(int id) {
    return new Particle(id, id / 2.0, -id);
  }
}
