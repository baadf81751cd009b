package dev.riffle.internal;

import java.util.random.RandomGenerator;

/**
 * Exactly uniform numbers below a bound, by multiplying and rejecting (Lemire, "Fast Random Integer
 * Generation in an Interval", 2019).
 */
public final class Bounded {
  /** Masks the low half of a word. */
  public static final long LOW = 0xffffffffL;

  private Bounded() {}

  /** Returns a number from 0 up to but not including a positive bound. */
  public static int below(RandomGenerator engine, int bound) {
    return below(engine, bound, engine.nextInt());
  }

  /** The same, given the first sample, which a caller can draw without a virtual call. */
  public static int below(RandomGenerator engine, int bound, int sample) {
    long product = (sample & LOW) * bound;
    return (product & LOW) < 2L * bound ? retry(engine, bound, product) : (int) (product >>> 32);
  }

  private static int retry(RandomGenerator engine, int bound, long first) {
    long product = first;
    while (rejects(product & LOW, bound, 32)) {
      product = (engine.nextInt() & LOW) * bound;
    }
    return (int) (product >>> 32);
  }

  /** Returns a number below an unsigned bound, where 0 stands for 2^64. */
  public static long below(RandomGenerator engine, long bound) {
    long word = engine.nextLong();
    if (bound == 0) {
      return word;
    }
    while (rejects(word * bound, bound)) {
      word = engine.nextLong();
    }
    return multiplyHigh(word, bound);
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
