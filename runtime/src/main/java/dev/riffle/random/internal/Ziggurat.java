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

  /** Returns a value of mean 0 and deviation 1. */
  public static double normal(RandomGenerator engine) {
    while (true) {
      long word = engine.nextLong();
      int layer = (int) word & 0xff;
      long sample = word << 3 >>> 12;
      // Bit 8 becomes the sign, with no branch to miss.
      double x =
          Double.longBitsToDouble(
              Double.doubleToRawLongBits((double) sample * NORMAL_W[layer]) | word >>> 8 << 63);
      if (sample < NORMAL_K[layer]) {
        return x;
      }
      if (layer == 0) {
        return (sample & 0x100) == 0 ? normalTail(engine) : -normalTail(engine);
      }
      if (isUnderTheCurve(NORMAL_F, layer, -0.5 * x * x, engine)) {
        return x;
      }
    }
  }

  private static double normalTail(RandomGenerator engine) {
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
    while (true) {
      long word = engine.nextLong();
      int layer = (int) (word >>> 3) & 0xff;
      long sample = word >>> 11;
      double x = (double) sample * EXPONENTIAL_W[layer];
      if (sample < EXPONENTIAL_K[layer]) {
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
      double[] f, int layer, double logDensity, RandomGenerator engine) {
    return (f[layer - 1] - f[layer]) * Reals.unit(engine.nextLong()) + f[layer]
        < StrictMath.exp(logDensity);
  }

  private static double logOfUnit(RandomGenerator engine) {
    return Logarithm.of(1 - Reals.unit(engine.nextLong()));
  }
}
