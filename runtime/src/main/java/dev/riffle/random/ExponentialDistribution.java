package dev.riffle.random;

import dev.riffle.internal.save.SavedClass;
import dev.riffle.random.internal.Logarithm;
import dev.riffle.random.internal.Reals;
import dev.riffle.random.internal.Ziggurat;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * C++'s {@code std::exponential_distribution<double>}. With a dialect, a value may differ from
 * C++'s in its last bits, as logarithms do. It is immutable, so threads may share it.
 *
 * <pre>{@code
 * double wait = new ExponentialDistribution(0.5).next(new SplitMix64(42)); // 2 on average
 * }</pre>
 */
public final class ExponentialDistribution extends Distribution implements DoubleDistribution {
  private static final long serialVersionUID = 1;

  private final double lambda;

  /** Creates a distribution with a rate of 1, with Riffle's own method. */
  public ExponentialDistribution() {
    this(1);
  }

  /**
   * Creates a distribution with a rate, with Riffle's own method.
   *
   * @throws IllegalArgumentException unless the rate is finite and above 0
   */
  public ExponentialDistribution(double lambda) {
    this(lambda, Optional.empty());
  }

  /**
   * Creates a distribution with a dialect's method.
   *
   * @throws IllegalArgumentException unless the rate is finite and above 0
   */
  public ExponentialDistribution(double lambda, Dialect dialect) {
    this(lambda, given(dialect));
  }

  ExponentialDistribution(double lambda, Optional<Dialect> dialect) {
    super(dialect.orElse(null));
    this.lambda =
        require(lambda > 0 && Double.isFinite(lambda), "lambda must be finite and above 0", lambda);
  }

  @Override
  public double next(RandomGenerator engine) {
    return (dialect == null
            ? Ziggurat.exponential(engine)
            : -Logarithm.of(1 - Reals.unit(engine, dialect)))
        / lambda;
  }

  /** Returns the rate. */
  public double lambda() {
    return lambda;
  }

  @Override
  String kind() {
    return "ExponentialDistribution";
  }

  @Override
  long[] words() {
    return bitsOf(lambda);
  }

  @Override
  String arguments() {
    return Double.toString(lambda);
  }

  static SavedClass<?> saved() {
    return DistributionSaves.savedClassOf(
        "ExponentialDistribution",
        ExponentialDistribution.class,
        (words, reals, dialect) -> new ExponentialDistribution(reals[0], dialect));
  }
}
