package example;

import dev.riffle.api.Randomized;

@Randomized
record Particle(int id, double x) {}
