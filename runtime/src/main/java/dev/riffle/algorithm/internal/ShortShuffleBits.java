package dev.riffle.algorithm.internal;

import dev.riffle.random.internal.Bounded;
import dev.riffle.random.internal.RandomSource;

/**
 * Random bits for the first steps of a shuffle, eight steps to a word. A sample has 56 bits, so its
 * product with a small bound fits a long, and the top byte of that is the step's index.
 */
final class ShortShuffleBits {
  static final int PER_WORD = 8;
  static final int WIDTH = 56;
  static final long MASK = (1L << WIDTH) - 1;

  /** Above this size, the loops of longer runs are faster. */
  static final int MAX_SIZE = 1 + 2 * PER_WORD;

  /** For each word, the product of the bounds of its steps. */
  private static final long[] BOUNDS = {boundsFrom(1), boundsFrom(1 + PER_WORD)};

  private ShortShuffleBits() {}

  private static long boundsFrom(int first) {
    long product = 1;
    for (int step = first; step < first + PER_WORD; step++) {
      product *= step + 1;
    }
    return product;
  }

  /** Returns a sample that is exactly fair for the steps of a word, from {@code first} on. */
  static long bits(int first, RandomSource engine) {
    long bounds = BOUNDS[first / PER_WORD];
    long bits;
    long low;
    do {
      bits = engine.nextLong() >>> (64 - WIDTH);
      low = (bits * bounds) & MASK;
    } while (low < 2 * bounds && Bounded.rejects(low, bounds, WIDTH));
    return bits;
  }
}
