package dev.riffle.algorithm;

import dev.riffle.algorithm.internal.Workers;
import dev.riffle.api.ExecutionPolicy;
import dev.riffle.random.SplitMix64;
import java.util.random.RandomGenerator;

/** Shares an engine's output among ranges, in a way that does not depend on the threads. */
final class ParallelRandomFill {
  private static final int SIZE = 1 << 16;

  /** Outputs set aside for a chunk. A value takes fewer than two on average. */
  private static final long STRIDE = 4L * SIZE;

  @FunctionalInterface
  interface Fill {
    void run(int from, int to, RandomGenerator engine);
  }

  private ParallelRandomFill() {}

  /** Only an engine that can jump ahead is shared; any other fills the whole on this thread. */
  static void fill(ExecutionPolicy policy, int count, RandomGenerator engine, Fill fill) {
    if (count <= SIZE || !(engine instanceof SplitMix64 jumping)) {
      fill.run(0, count, engine);
      return;
    }
    int chunks = (count - 1) / SIZE + 1;
    Workers.each(
        policy,
        chunks,
        chunk -> {
          SplitMix64 own = jumping.copy();
          own.discard(chunk * STRIDE);
          fill.run(chunk * SIZE, (int) Math.min(count, (chunk + 1L) * SIZE), own);
        });
    jumping.discard(chunks * STRIDE);
  }
}
