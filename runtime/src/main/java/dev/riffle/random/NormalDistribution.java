package dev.riffle.random;

import dev.riffle.internal.save.SavedClass;
import dev.riffle.random.internal.Dialects;
import dev.riffle.random.internal.Logarithm;
import dev.riffle.random.internal.Reals;
import dev.riffle.random.internal.Ziggurat;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * C++'s {@code std::normal_distribution<double>}. With a dialect, a value may differ from C++'s in
 * its last bits, as logarithms do.
 *
 * <p>A dialect makes values in pairs and keeps one for the next call, so threads must not share it.
 * With no dialect, nothing is kept.
 *
 * <pre>{@code
 * double height = new NormalDistribution(170, 10).next(new SplitMix64(42));
 * }</pre>
 */
public final class NormalDistribution extends Distribution implements DoubleDistribution {
  private static final long serialVersionUID = 1;

  private final double mean;
  private final double stddev;
  private boolean keeps;
  private double kept;

  /** Creates the standard normal distribution, with Riffle's own method. */
  public NormalDistribution() {
    this(0, 1);
  }

  /**
   * Creates a distribution with Riffle's own method.
   *
   * @throws IllegalArgumentException if a parameter is not finite, or the deviation is negative
   */
  public NormalDistribution(double mean, double stddev) {
    this(mean, stddev, Optional.empty());
  }

  /**
   * Creates a distribution with a dialect's method.
   *
   * @throws IllegalArgumentException if a parameter is not finite, or the deviation is negative
   */
  public NormalDistribution(double mean, double stddev, Dialect dialect) {
    this(mean, stddev, given(dialect));
  }

  NormalDistribution(double mean, double stddev, Optional<Dialect> dialect) {
    super(dialect.orElse(null));
    this.mean = require(Double.isFinite(mean), "the mean must be finite", mean);
    this.stddev =
        require(
            stddev >= 0 && Double.isFinite(stddev),
            "the deviation must be finite and not negative",
            stddev);
  }

  /** Takes back a kept value that was stored. NaN stands for none. */
  NormalDistribution keeping(double value) {
    keeps = !Double.isNaN(value);
    kept =
        keeps
            ? require(
                dialect != null && Double.isFinite(value),
                "a kept value needs a dialect and must be finite",
                value)
            : 0;
    return this;
  }

  @Override
  public double next(RandomGenerator engine) {
    return (dialect == null ? Ziggurat.normal(engine) : polar(engine, dialect)) * stddev + mean;
  }

  /** Returns a normal value by Marsaglia's polar method, in each library's order of operations. */
  private double polar(RandomGenerator engine, Dialect library) {
    if (keeps) {
      keeps = false;
      return kept;
    }
    boolean msvc = Dialects.isMsvc(library);
    double x;
    double y;
    double s;
    do {
      x = 2 * Reals.unit(engine, library) - 1;
      y = 2 * Reals.unit(engine, library) - 1;
      s = x * x + y * y;
    } while (msvc ? s >= 1 || x == 0 || y == 0 : s > 1 || s == 0);
    double log;
    if (msvc && s <= 1e-4) {
      int exponent = Math.getExponent(Math.max(Math.abs(x), Math.abs(y)));
      x = Math.scalb(x, -exponent);
      y = Math.scalb(y, -exponent);
      s = x * x + y * y;
      log = Logarithm.of(s) + exponent * (2 * Logarithm.LN_2);
    } else {
      log = Logarithm.of(s);
    }
    double factor = Math.sqrt(-2 * log / s);
    boolean secondFirst = library == Dialect.LIBSTDCXX;
    kept = (secondFirst ? x : y) * factor;
    keeps = true;
    return (secondFirst ? y : x) * factor;
  }

  @Override
  public void reset() {
    keeps = false;
  }

  /** Returns the mean. */
  public double mean() {
    return mean;
  }

  /** Returns the standard deviation. */
  public double stddev() {
    return stddev;
  }

  @Override
  String kind() {
    return "NormalDistribution";
  }

  @Override
  long[] words() {
    return bitsOf(mean, stddev, keeps ? kept : Double.NaN);
  }

  @Override
  String arguments() {
    return mean + ", " + stddev;
  }

  static SavedClass<?> saved() {
    return DistributionSaves.savedClassOf(
        "NormalDistribution",
        NormalDistribution.class,
        (words, reals, dialect) ->
            new NormalDistribution(reals[0], reals[1], dialect).keeping(reals[2]));
  }
}
