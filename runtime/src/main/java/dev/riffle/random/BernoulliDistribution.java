package dev.riffle.random;

import dev.riffle.internal.save.SavedClass;
import dev.riffle.random.internal.Reals;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * C++'s {@code std::bernoulli_distribution}. It is immutable, so threads may share it.
 *
 * <pre>{@code
 * boolean hit = new BernoulliDistribution(0.25).next(new SplitMix64(42));
 * }</pre>
 */
public final class BernoulliDistribution extends Distribution {
  private static final long serialVersionUID = 1;

  private final double p;

  /** Creates a fair coin, with Riffle's own method. */
  public BernoulliDistribution() {
    this(0.5);
  }

  /**
   * Creates a distribution that is true with a chance of {@code p}, with Riffle's own method.
   *
   * @throws IllegalArgumentException unless {@code p} is from 0 to 1
   */
  public BernoulliDistribution(double p) {
    this(p, Optional.empty());
  }

  /**
   * Creates a distribution with a dialect's method.
   *
   * @throws IllegalArgumentException unless {@code p} is from 0 to 1
   */
  public BernoulliDistribution(double p, Dialect dialect) {
    this(p, given(dialect));
  }

  BernoulliDistribution(double p, Optional<Dialect> dialect) {
    super(dialect.orElse(null));
    this.p = require(p >= 0 && p <= 1, "p must be from 0 to 1", p);
  }

  /** Returns the next value. It draws even if the value is certain. */
  public boolean next(RandomGenerator engine) {
    return Reals.unit(engine, dialect) < p;
  }

  /** Returns the chance of true. */
  public double p() {
    return p;
  }

  @Override
  String kind() {
    return "BernoulliDistribution";
  }

  @Override
  long[] words() {
    return bitsOf(p);
  }

  @Override
  String arguments() {
    return Double.toString(p);
  }

  static SavedClass<?> saved() {
    return DistributionSaves.savedClassOf(
        "BernoulliDistribution",
        BernoulliDistribution.class,
        (words, reals, dialect) -> new BernoulliDistribution(reals[0], dialect));
  }
}
