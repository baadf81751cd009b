package dev.riffle.algorithm.internal;

import static dev.riffle.random.internal.Bounded.LOW;

import dev.riffle.internal.Mix;
import dev.riffle.random.internal.RandomSource;

/** Makes the indices for many steps of a Fisher-Yates shuffle, ahead of their swaps. */
final class SwapIndexBlocks {
  static final int LENGTH = 2048;

  private SwapIndexBlocks() {}

  /**
   * Fills a block for the steps from {@code first} on, two from each word of a new stream. The
   * engine gives the seed, and replaces any half of a word that is rejected.
   */
  static void fill(int[] block, int first, RandomSource engine) {
    long seed = engine.nextLong();
    int count = Math.min(LENGTH, Integer.MAX_VALUE - first) & -2;
    for (int k = whileSafe(block, 0, count, first, seed);
        k < count;
        k = whileSafe(block, k + 2, count, first, seed)) {
      long word = Mix.mix(seed + Mix.GAMMA * k);
      block[k] = engine.below(first + k + 1, (int) (word >>> 32));
      block[k + 1] = engine.below(first + k + 2, (int) word);
    }
  }

  /** Fills a block up to a word that might have to be rejected, and returns where it got to. */
  private static int whileSafe(int[] block, int from, int to, int first, long seed) {
    long safe = 2L * ((long) first + to);
    long state = seed + Mix.GAMMA * from;
    long bound = first + from + 1L;
    for (int k = from; k < to; k += 2, bound += 2, state += Mix.GAMMA << 1) {
      long word = Mix.mix(state);
      long p0 = (word >>> 32) * bound;
      long p1 = (word & LOW) * (bound + 1);
      if ((p0 & LOW) < safe || (p1 & LOW) < safe) {
        return k;
      }
      block[k] = (int) (p0 >>> 32);
      block[k + 1] = (int) (p1 >>> 32);
    }
    return to;
  }
}
