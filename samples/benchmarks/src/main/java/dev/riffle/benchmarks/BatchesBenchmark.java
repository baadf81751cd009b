package dev.riffle.benchmarks;

import dev.riffle.algorithm.Algorithms;
import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.BufferedOutput;
import dev.riffle.iterator.IntOutputs;
import dev.riffle.iterator.Outputs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Hands values to a consumer a hundred at a time: new ones, or those of a list or array. */
final class BatchesBenchmark extends Benchmark {
  private static final int BATCH = 100;

  private final int[] ints;
  private final List<Particle> particles = new ArrayList<>();
  private int made;

  /** The consumer keeps its batch, so that the JIT cannot leave it out. */
  private Object kept = this;

  BatchesBenchmark(Setting setting) {
    super(setting);
    ints = IntStream.range(0, size).toArray();
    IntStream.range(0, size).forEach(i -> particles.add(nextObject()));
  }

  private Particle nextObject() {
    return new Particle(made++, 0.5, 1.5);
  }

  private int nextInt() {
    return made++;
  }

  private void consumeObjects(List<Particle> batch) {
    for (Particle particle : batch) {
      add(particle.id());
    }
    kept = batch;
  }

  private void consumeInts(int[] batch) {
    for (int value : batch) {
      add(value);
    }
    kept = batch;
  }

  Object riffleNewObjects() {
    try (BufferedOutput<Particle> out = Outputs.batches(BATCH, this::consumeObjects)) {
      Algorithms.generateN(out, size, this::nextObject);
    }
    return kept;
  }

  Object loopNewObjects() {
    List<Particle> batch = new ArrayList<>(BATCH);
    for (int i = 0; i < size; i++) {
      batch.add(nextObject());
      if (batch.size() == BATCH) {
        consumeObjects(batch);
        batch = new ArrayList<>(BATCH);
      }
    }
    if (!batch.isEmpty()) {
      consumeObjects(batch);
    }
    return kept;
  }

  Object riffleNewInts() {
    try (BufferedOutput.OfInt out = IntOutputs.batches(BATCH, this::consumeInts)) {
      IntAlgorithms.generateN(out, size, this::nextInt);
    }
    return kept;
  }

  Object loopNewInts() {
    int[] batch = new int[BATCH];
    int count = 0;
    for (int i = 0; i < size; i++) {
      batch[count++] = nextInt();
      if (count == BATCH) {
        consumeInts(batch);
        batch = new int[BATCH];
        count = 0;
      }
    }
    if (count > 0) {
      consumeInts(Arrays.copyOf(batch, count));
    }
    return kept;
  }

  Object riffleHeldObjects() {
    try (BufferedOutput<Particle> out = Outputs.batches(BATCH, this::consumeObjects)) {
      Algorithms.copy(particles, out);
    }
    return kept;
  }

  Object loopHeldObjects() {
    for (int from = 0; from < size; from += BATCH) {
      consumeObjects(new ArrayList<>(particles.subList(from, Math.min(size, from + BATCH))));
    }
    return kept;
  }

  Object riffleHeldInts() {
    try (BufferedOutput.OfInt out = IntOutputs.batches(BATCH, this::consumeInts)) {
      IntAlgorithms.copy(ints, out);
    }
    return kept;
  }

  Object loopHeldInts() {
    for (int from = 0; from < size; from += BATCH) {
      consumeInts(Arrays.copyOfRange(ints, from, Math.min(size, from + BATCH)));
    }
    return kept;
  }
}
