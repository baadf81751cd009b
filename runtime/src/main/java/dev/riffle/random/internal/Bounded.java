package dev.riffle.random.internal;

/**
 * The arithmetic of exactly uniform numbers below a bound, by multiplying and rejecting (Lemire,
 * "Fast Random Integer Generation in an Interval", 2019).
 */
public final class Bounded {
  /** Masks the low half of a word. */
  public static final long LOW = 0xffffffffL;

  private Bounded() {}

  /** Refuses a bound that a caller gave, unless it is positive. */
  public static void check(long bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("bound is not positive: " + bound);
    }
  }

  /** Returns a product whose high half is a number below a positive bound. */
  public static long product(int sample, int bound) {
    return (sample & LOW) * bound;
  }

  /** Returns whether a product is sure not to be rejected, which takes no division to tell. */
  public static boolean isSafe(long product, int bound) {
    return (product & LOW) >= 2L * bound;
  }

  /** Maps a word to a number below an unsigned bound, where 0 stands for 2^64. */
  public static long scale(long word, long bound) {
    return bound == 0 ? word : multiplyHigh(word, bound);
  }

  /**
   * Returns whether a sample must be thrown away, given the low {@code width} bits of its product
   * with the bound. Any run of 2^width mod bound values that starts at a multiple of the bound
   * evens out the counts. This run starts at the bound and not at 0, so that a stub generator that
   * returns only zeros cannot cause an endless loop.
   */
  public static boolean rejects(long low, long bound, int width) {
    return low >= bound && low - bound < (1L << width) % bound;
  }

  /** As {@link #rejects(long, long, int)}, for unsigned numbers of 64 bits. */
  public static boolean rejects(long low, long bound) {
    long offset = low - bound;
    return Long.compareUnsigned(offset, bound) < 0
        && Long.compareUnsigned(offset, Long.remainderUnsigned(-bound, bound)) < 0;
  }

  /** Returns the high half of an unsigned product. JDK 17 has only the signed one. */
  public static long multiplyHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }
}
