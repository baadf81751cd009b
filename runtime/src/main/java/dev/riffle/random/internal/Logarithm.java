package dev.riffle.random.internal;

import java.util.stream.IntStream;

/**
 * The natural logarithm, with the same bits on every JVM and processor, which {@code Math.log} does
 * not promise. It works in pairs of doubles and rounds once, so it is the nearest double in all but
 * very rare cases, as glibc's nearly always is.
 *
 * <p>With x = 2^e m and s = (m - 1) / (m + 1), the logarithm is e ln 2 + 2 s (1 + s^2 / 3 + s^4 / 5
 * + ...). For m from 3/4 to 3/2, s^2 is at most 1/25.
 */
public final class Logarithm {
  /** The double nearest to ln 2. */
  public static final double LN_2 = 0x1.62e42fefa39efp-1;

  private static final Pair EXACT_LN_2 = new Pair(LN_2, 0x1.abc9e3b39803fp-56);

  /** The terms after these are under 2^-90 of the sum. */
  private static final int TERMS = 19;

  /** The terms after these are under 2^-36 of the sum, so single doubles will do for them. */
  private static final int WIDE_TERMS = 7;

  private static final Pair[] RECIPROCALS =
      IntStream.range(0, TERMS)
          .mapToObj(k -> Pair.quotient(1, new Pair(2 * k + 1, 0), false))
          .toArray(Pair[]::new);

  private Logarithm() {}

  /**
   * Returns the logarithm of a number that is finite and not negative. This method uses {@code
   * Math.fma}, which older Android lacks, so it serves only code that needs API 35 anyway.
   */
  public static double of(double x) {
    return of(x, true);
  }

  /** Returns the same bits as {@link #of}, more slowly, on every platform. */
  static double withoutFma(double x) {
    return of(x, false);
  }

  private static double of(double x, boolean fused) {
    if (x == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    int exponent = x < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p64) - 64 : Math.getExponent(x);
    exponent += Math.scalb(x, -exponent) < 1.5 ? 0 : 1;
    double m = Math.scalb(x, -exponent);
    Pair s = Pair.quotient(m - 1, Pair.sum(m, 1), fused);
    Pair square = s.times(s, fused);
    double tail = 0;
    for (int k = TERMS - 1; k >= WIDE_TERMS; k--) {
      tail = tail * square.high + RECIPROCALS[k].high;
    }
    var series = new Pair(tail, 0);
    for (int k = WIDE_TERMS - 1; k >= 0; k--) {
      series = series.times(square, fused).plus(RECIPROCALS[k]);
    }
    Pair ofPower = EXACT_LN_2.times(new Pair(exponent, 0), fused);
    return ofPower.plus(s.plus(s).times(series, fused)).high;
  }

  /** Returns a * b - c with one rounding, where c is within a rounding or two of that product. */
  static double residue(double a, double b, double c, boolean fused) {
    return fused ? fusedResidue(a, b, c) : splitResidue(a, b, c);
  }

  private static double fusedResidue(double a, double b, double c) {
    return Math.fma(a, b, -c);
  }

  /** Splits each factor into halves whose products are exact, as Dekker's paper below does. */
  private static double splitResidue(double a, double b, double c) {
    double aHigh = highHalf(a);
    double bHigh = highHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    double product = a * b;
    double error = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
    return product - c + error;
  }

  /** Rounds a number to its first 26 bits. */
  private static double highHalf(double x) {
    double scaled = x * (0x1p27 + 1);
    return scaled - (scaled - x);
  }

  /**
   * A number as the sum of two doubles (Dekker, "A Floating-Point Technique for Extending the
   * Available Precision", 1971).
   */
  private record Pair(double high, double low) {
    /** Returns the exact sum. */
    static Pair sum(double a, double b) {
      double high = a + b;
      double fromB = high - a;
      return new Pair(high, (a - (high - fromB)) + (b - fromB));
    }

    static Pair quotient(double a, Pair b, boolean fused) {
      double high = a / b.high;
      return sum(high, (residue(-high, b.high, -a, fused) - high * b.low) / b.high);
    }

    Pair plus(Pair other) {
      Pair highs = sum(high, other.high);
      return sum(highs.high, highs.low + (low + other.low));
    }

    Pair times(Pair other, boolean fused) {
      double product = high * other.high;
      return sum(
          product,
          residue(high, other.high, product, fused) + (high * other.low + low * other.high));
    }
  }
}
