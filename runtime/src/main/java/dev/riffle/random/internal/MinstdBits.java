package dev.riffle.random.internal;

import java.util.function.LongSupplier;

/** Unbiased numbers from a minimal standard engine. A digit is a raw output less 1. */
public final class MinstdBits {
  /** The number of digits. */
  public static final long RANGE = (1L << 31) - 2;

  private MinstdBits() {}

  static long digitBelow(LongSupplier engine, long limit) {
    long digit = engine.getAsLong() - 1;
    while (digit >= limit) {
      digit = engine.getAsLong() - 1;
    }
    return digit;
  }

  /** Returns up to 30 unbiased bits. */
  public static long lowBits(LongSupplier engine, int count) {
    return digitBelow(engine, RANGE >>> count << count) & ((1L << count) - 1);
  }
}
