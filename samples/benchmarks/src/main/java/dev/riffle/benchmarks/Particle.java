package dev.riffle.benchmarks;

import dev.riffle.api.Randomized;

/** The record of the benchmarks. */
@Randomized(slotMap = true)
public record Particle(int id, double x, double y) {}
