package dev.riffle.random.internal;

import static dev.riffle.random.internal.ZigguratTables.EXPONENTIAL_F;
import static dev.riffle.random.internal.ZigguratTables.EXPONENTIAL_K;
import static dev.riffle.random.internal.ZigguratTables.EXPONENTIAL_W;
import static dev.riffle.random.internal.ZigguratTables.NORMAL_F;
import static dev.riffle.random.internal.ZigguratTables.NORMAL_K;
import static dev.riffle.random.internal.ZigguratTables.NORMAL_W;

import java.util.random.RandomGenerator;

/**
 * Normal and exponential values by the ziggurat method (Marsaglia and Tsang, 2000), exactly as
 * NumPy's {@code Generator} makes them. The JDK's own methods differ between JDK 17 and 25.
 */
public final class Ziggurat {
  // Where the tails start.
  private static final double NORMAL_TAIL = 0x1.d3bb48209ad33p+1;
  private static final double OVER_NORMAL_TAIL = 0x1.183aa6c20e8c1p-2;
  private static final double EXPONENTIAL_TAIL = 0x1.ec9d9297ebb83p+2;

  private Ziggurat() {}

  /** Returns a value of mean 0 and deviation 1. Nearly all take one word, and so no wrapper. */
  public static double normal(RandomGenerator engine) {
    long word = engine.nextLong();
    return isSureNormal(word) ? normalOf(word) : normalFrom(word, GeneratorSource.of(engine));
  }

  public static double normal(RandomSource engine) {
    long word = engine.nextLong();
    return isSureNormal(word) ? normalOf(word) : normalFrom(word, engine);
  }

  private static long normalSample(long word) {
    return word << 3 >>> 12;
  }

  /** Returns whether a word lies in the part of its layer that is wholly under the curve. */
  private static boolean isSureNormal(long word) {
    return normalSample(word) < NORMAL_K[(int) word & 0xff];
  }

  /**
   * Returns the candidate value of a word. Bit 8 becomes the sign, without a branch that could be
   * mispredicted.
   */
  private static double normalOf(long word) {
    double size = (double) normalSample(word) * NORMAL_W[(int) word & 0xff];
    return Double.longBitsToDouble(Double.doubleToRawLongBits(size) | word >>> 8 << 63);
  }

  private static double normalFrom(long first, RandomSource engine) {
    for (long word = first; ; word = engine.nextLong()) {
      int layer = (int) word & 0xff;
      double x = normalOf(word);
      if (isSureNormal(word)) {
        return x;
      }
      if (layer == 0) {
        return (normalSample(word) & 0x100) == 0 ? normalTail(engine) : -normalTail(engine);
      }
      if (isUnderTheCurve(NORMAL_F, layer, -0.5 * x * x, engine)) {
        return x;
      }
    }
  }

  private static double normalTail(RandomSource engine) {
    while (true) {
      double a = -OVER_NORMAL_TAIL * logOfUnit(engine);
      double b = -logOfUnit(engine);
      if (b + b > a * a) {
        return NORMAL_TAIL + a;
      }
    }
  }

  /** Returns a value of mean 1. */
  public static double exponential(RandomGenerator engine) {
    long word = engine.nextLong();
    return isSureExponential(word)
        ? exponentialOf(word)
        : exponentialFrom(word, GeneratorSource.of(engine));
  }

  public static double exponential(RandomSource engine) {
    return exponentialFrom(engine.nextLong(), engine);
  }

  private static int exponentialLayer(long word) {
    return (int) (word >>> 3) & 0xff;
  }

  private static boolean isSureExponential(long word) {
    return word >>> 11 < EXPONENTIAL_K[exponentialLayer(word)];
  }

  private static double exponentialOf(long word) {
    return (double) (word >>> 11) * EXPONENTIAL_W[exponentialLayer(word)];
  }

  private static double exponentialFrom(long first, RandomSource engine) {
    for (long word = first; ; word = engine.nextLong()) {
      int layer = exponentialLayer(word);
      double x = exponentialOf(word);
      if (isSureExponential(word)) {
        return x;
      }
      if (layer == 0) {
        return EXPONENTIAL_TAIL - logOfUnit(engine);
      }
      if (isUnderTheCurve(EXPONENTIAL_F, layer, -x, engine)) {
        return x;
      }
    }
  }

  private static boolean isUnderTheCurve(
      double[] f, int layer, double logDensity, RandomSource engine) {
    return (f[layer - 1] - f[layer]) * Reals.unit(engine.nextLong()) + f[layer]
        < StrictMath.exp(logDensity);
  }

  /**
   * Returns the logarithm of a uniform value. Only the rare values in a tail need one, so the
   * slower portable logarithm costs little.
   */
  private static double logOfUnit(RandomSource engine) {
    return Logarithm.withoutFma(1 - Reals.unit(engine.nextLong()));
  }
}
