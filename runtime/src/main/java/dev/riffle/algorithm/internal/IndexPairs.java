package dev.riffle.algorithm.internal;

import static dev.riffle.internal.Bounded.LOW;

import dev.riffle.internal.Bounded;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.internal.Words;
import java.util.stream.LongStream;

/**
 * Turns random words into the indices of a shuffle, ahead of the swaps. The loop has no branch, so
 * it can run as SIMD, and the swaps that follow can have many cache misses under way at once.
 */
public final class IndexPairs {
  private static final long[] EVENS = LongStream.range(0, Words.BLOCK).map(k -> 2 * k).toArray();

  private IndexPairs() {}

  /**
   * Gives each pair an index below {@code firstBound + 2k} in its low half and one below the next
   * bound in its high half. The pair is negative if its word might have to be rejected.
   */
  static void compute(long[] words, long[] pairs, int count, long firstBound) {
    long safe = 2 * (firstBound + 2L * count);
    for (int k = 0; k < count; k++) {
      long bound = firstBound + EVENS[k];
      long first = (words[k] >>> 32) * bound;
      long second = (words[k] & LOW) * (bound + 1);
      long doubt = (((first & LOW) - safe) | ((second & LOW) - safe)) & Long.MIN_VALUE;
      pairs[k] = (first >>> 32) | (second & ~LOW) | doubt;
    }
  }

  /**
   * Fills an array of even length with an index below {@code firstBound}, below the next, and so
   * on.
   */
  public static void fill(int[] indices, int firstBound, SplitMix64 engine) {
    int count = indices.length / 2;
    long[][] arrays = Words.shared();
    long[] words = arrays[0];
    long[] pairs = arrays[1];
    engine.nextLongs(words, 0, count);
    compute(words, pairs, count, firstBound);
    for (int k = 0; k < count; k++) {
      long pair = pairs[k];
      int bound = firstBound + 2 * k;
      indices[2 * k] =
          pair >= 0 ? (int) pair : Bounded.below(engine, bound, (int) (words[k] >>> 32));
      indices[2 * k + 1] =
          pair >= 0 ? (int) (pair >>> 32) : Bounded.below(engine, bound + 1, (int) words[k]);
    }
  }
}
