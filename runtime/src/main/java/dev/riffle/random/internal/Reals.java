package dev.riffle.random.internal;

import static dev.riffle.internal.Bounded.LOW;

import dev.riffle.random.Dialect;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Uniform doubles, by Riffle's method or a dialect's. What the dialects give is frozen. */
public final class Reals {
  private Reals() {}

  /** Refuses bounds, which are in order, if the method cannot keep its promise for them. */
  public static void check(double a, double b, @Nullable Dialect dialect) {
    if (!Double.isFinite(a) || !Double.isFinite(b)) {
      throw new IllegalArgumentException("the bounds must be finite, but are " + a + " and " + b);
    }
    if (dialect == null && a == b) {
      throw new IllegalArgumentException(
          "there is no value from " + a + " up to but not including " + b);
    }
    if (dialect != null && Double.isInfinite(b - a)) {
      throw new IllegalArgumentException(
          "C++ needs b - a to be finite, but the bounds are " + a + " and " + b);
    }
  }

  public static double next(
      RandomGenerator engine, double a, double b, @Nullable Dialect dialect, boolean fused) {
    long word = engine.nextLong();
    if (dialect == null) {
      return scale(word, a, b);
    }
    // Here the first of two narrow outputs is the low half.
    long x = Integers.isNarrow(engine) ? Long.rotateLeft(word, 32) : word;
    double u =
        switch (dialect) {
          case LIBSTDCXX -> Math.min(rounded(x), 1 - 0x1p-53);
          case LIBCXX, MSVC_LEGACY, MSVC_17_5 -> rounded(x);
          case MSVC_17_12, MSVC_14_51 -> unit(x);
        };
    return fused ? Math.fma(u, b - a, a) : u * (b - a) + a;
  }

  /** Maps a word to a value from {@code a} up to but not including {@code b}. */
  static double scale(long word, double a, double b) {
    double value = unit(word) * (b - a) + a;
    return value < b ? value : rescue(word, a, b);
  }

  /** Either rounding reached the upper bound, or the width overflowed. */
  private static double rescue(long word, double a, double b) {
    return Double.isFinite(b - a) ? Math.nextDown(b) : 2 * scale(word, a / 2, b / 2);
  }

  /** Maps a word to a multiple of 2^-53 below 1. */
  public static double unit(long word) {
    return (word >>> 11) * 0x1p-53;
  }

  /** Both halves convert exactly, so their sum is rounded once, to the nearest double. */
  private static double rounded(long unsigned) {
    return (unsigned >>> 32) * 0x1p-32 + (unsigned & LOW) * 0x1p-64;
  }
}
