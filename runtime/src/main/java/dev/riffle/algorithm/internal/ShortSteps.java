package dev.riffle.algorithm.internal;

import dev.riffle.internal.Bounded;
import dev.riffle.random.internal.RandomSource;
import java.util.stream.LongStream;

/**
 * Random bits for the first steps of a shuffle, eight steps to a word. A sample has 56 bits, so its
 * product with a small bound fits a long, and the top byte of that is the step's index.
 */
final class ShortSteps {
  static final int PER_WORD = 8;
  static final int WIDTH = 56;
  static final long MASK = (1L << WIDTH) - 1;

  /** Above this size, the loops of longer runs are faster. */
  static final int MAX_SIZE = 17;

  private static final long[] BOUNDS =
      LongStream.range(0, MAX_SIZE / PER_WORD)
          .map(
              word ->
                  LongStream.range(2, 2 + PER_WORD)
                      .reduce(1, (product, k) -> product * (PER_WORD * word + k)))
          .toArray();

  private ShortSteps() {}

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
