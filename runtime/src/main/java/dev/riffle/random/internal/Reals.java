package dev.riffle.random.internal;

import static dev.riffle.random.internal.Bounded.LOW;

import dev.riffle.random.Dialect;
import dev.riffle.random.Minstd;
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
    if (dialect == null) {
      return scale(engine.nextLong(), a, b);
    }
    double u = unit(engine, dialect);
    return fused ? Math.fma(u, b - a, a) : u * (b - a) + a;
  }

  /** Returns a double from 0 to 1. Some dialects can round it to 1 itself. */
  public static double unit(RandomGenerator engine, @Nullable Dialect dialect) {
    if (dialect == null) {
      return unit(engine.nextLong());
    }
    if (engine instanceof Minstd minstd) {
      return clamped(MinstdMethods.unit(minstd::nextUnsigned, dialect), dialect);
    }
    // Here the first of two narrow outputs is the low half.
    long x = Long.rotateLeft(engine.nextLong(), Integers.isNarrow(engine) ? 32 : 0);
    return clamped(Dialects.truncates(dialect) ? unit(x) : rounded(x), dialect);
  }

  /** Returns a float from 0 to 1, which takes one output. */
  public static float unitFloat(RandomGenerator engine, Dialect dialect) {
    if (engine instanceof Minstd minstd) {
      return clamped(MinstdMethods.unitFloat(minstd::nextUnsigned, dialect), dialect);
    }
    long x = Integers.isNarrow(engine) ? (long) engine.nextInt() << 32 : engine.nextLong();
    // Halving keeps a trace of the last bit, so that the one rounding is still right.
    float u =
        Dialects.truncates(dialect)
            ? (float) (x >>> 40) * 0x1p-24f
            : x < 0 ? (float) (x >>> 1 | (x & 1)) * 0x1p-63f : (float) x * 0x1p-64f;
    return clamped(u, dialect);
  }

  public static double clamped(double u, Dialect dialect) {
    return dialect == Dialect.LIBSTDCXX ? Math.min(u, 1 - 0x1p-53) : u;
  }

  public static float clamped(float u, Dialect dialect) {
    return dialect == Dialect.LIBSTDCXX ? Math.min(u, 1 - 0x1p-24f) : u;
  }

  /** Maps a word to a value from {@code a} up to but not including {@code b}. */
  public static double scale(long word, double a, double b) {
    double value = unit(word) * (b - a) + a;
    return value < b ? value : rescue(word, a, b);
  }

  /**
   * Returns the value for the rare word where rounding reached the upper bound, or where the width
   * overflowed.
   */
  private static double rescue(long word, double a, double b) {
    return Double.isFinite(b - a) ? Math.nextDown(b) : 2 * scale(word, a / 2, b / 2);
  }

  /** Scales an engine's own {@code nextGaussian()}, which the JDK's default would pass over. */
  public static double gaussian(RandomGenerator engine, double mean, double deviation) {
    return mean + checkDeviation(deviation) * engine.nextGaussian();
  }

  /** Returns a standard deviation, or refuses a negative one. */
  public static double checkDeviation(double deviation) {
    if (deviation < 0) {
      throw new IllegalArgumentException("the deviation is negative: " + deviation);
    }
    return deviation;
  }

  /** Maps a word to a multiple of 2^-53 below 1. */
  public static double unit(long word) {
    return (word >>> 11) * 0x1p-53;
  }

  /**
   * Returns the double nearest to an unsigned word over 2^64. Both halves convert exactly, so their
   * sum is rounded only once.
   */
  private static double rounded(long unsigned) {
    return (unsigned >>> 32) * 0x1p-32 + (unsigned & LOW) * 0x1p-64;
  }
}
