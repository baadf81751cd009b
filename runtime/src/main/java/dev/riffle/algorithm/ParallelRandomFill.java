package dev.riffle.algorithm;

import dev.riffle.algorithm.internal.Workers;
import dev.riffle.api.ExecutionPolicy;
import dev.riffle.random.SplitMix64;
import java.util.random.RandomGenerator;

/**
 * Splits a fill with random values into chunks. Each chunk gets a fixed stretch of the engine's
 * output, so the result does not depend on the threads.
 */
final class ParallelRandomFill {
  private static final int SIZE = 1 << 16;

  /** This many outputs are set aside for a chunk. A value takes fewer than two on average. */
  private static final long STRIDE = 4L * SIZE;

  @FunctionalInterface
  interface Fill {
    void run(int from, int to, RandomGenerator engine);
  }

  private ParallelRandomFill() {}

  /** Fills the chunks. An engine that cannot jump ahead fills them all on the calling thread. */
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
