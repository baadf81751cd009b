package dev.riffle.samples;

import dev.riffle.api.Randomized;

/** The annotation gives this record a {@code ParticleRandomList}, stored as three arrays. */
@Randomized
record Particle(int id, double x, double y) {}
