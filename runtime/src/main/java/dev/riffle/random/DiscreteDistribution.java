package dev.riffle.random;

import dev.riffle.internal.Elements;
import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.random.internal.AliasTable;
import dev.riffle.random.internal.Reals;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Chooses indices by fixed weights, as does C++'s {@code std::discrete_distribution<int>}. It is
 * immutable, so threads may share it.
 *
 * <p>With no dialect, a value takes constant time from an alias table, and an index of weight 0
 * never comes out. Each chance is then a multiple of 2^-62, so that of a weight far below the
 * others may be 0. For weights that change, use a weighted bag.
 *
 * <pre>{@code
 * int rarity = new DiscreteDistribution(70, 29, 1).next(new SplitMix64(42)); // 0, 1 or 2
 * }</pre>
 */
public final class DiscreteDistribution extends Distribution implements IntDistribution {
  private static final long serialVersionUID = 1;

  private final double[] weights;

  /**
   * The alias table; or with a dialect, the bits of the running sums of all chances but the last.
   */
  private final long @Nullable [] table;

  /** Serializers that set the fields call this constructor. */
  @SuppressWarnings("unused")
  private DiscreteDistribution() {
    super(null);
    weights = new double[0];
    table = null;
  }

  /**
   * Creates a distribution over the indices of the weights.
   *
   * @throws IllegalArgumentException if a weight is negative or not finite, or none is above 0
   */
  public DiscreteDistribution(double... weights) {
    this(weights, Optional.empty());
  }

  /**
   * Creates a distribution with a dialect's method, which takes logarithmic time. As in C++, no
   * weights at all give 0.
   *
   * @throws IllegalArgumentException if a weight is negative, or their sum is 0 or not finite
   */
  public DiscreteDistribution(double[] weights, Dialect dialect) {
    this(weights, given(dialect));
  }

  DiscreteDistribution(double[] weights, Optional<Dialect> dialect) {
    super(dialect.orElse(null));
    Sizes.check(weights.length, AliasTable.MAX_SIZE);
    this.weights = weights.clone();
    Arrays.stream(this.weights).forEach(Elements::checkWeight);
    if (Arrays.stream(this.weights).noneMatch(weight -> weight > 0)
        && (dialect.isEmpty() || weights.length > 0)) {
      throw new IllegalArgumentException("none of the " + weights.length + " weights is above 0");
    }
    table = dialect.isEmpty() ? AliasTable.of(this.weights) : runningSums(this.weights);
  }

  private static long[] runningSums(double[] weights) {
    double total = Arrays.stream(weights).reduce(0, Double::sum);
    require(Double.isFinite(total), "C++ needs the sum of the weights to be finite", total);
    double[] sums = new double[Math.max(0, weights.length - 1)];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = (i == 0 ? 0 : sums[i - 1]) + weights[i] / total;
    }
    return bitsOf(sums);
  }

  /** Returns an index. */
  @Override
  public int next(RandomGenerator engine) {
    if (table == null) {
      throw new IllegalStateException("a serializer set only the weights of " + this);
    }
    return dialect == null
        ? AliasTable.pick(table, engine.nextLong())
        : search(table, engine, dialect);
  }

  /** Counts the sums below a unit value. Doubles that are not negative compare as their bits do. */
  private static int search(long[] table, RandomGenerator engine, Dialect library) {
    if (table.length == 0 && library == Dialect.LIBSTDCXX) {
      return 0;
    }
    long limit =
        Double.doubleToLongBits(Reals.unit(engine, library)) + (library == Dialect.LIBCXX ? 1 : 0);
    int from = 0;
    for (int to = table.length; from < to; ) {
      int middle = (from + to) >>> 1;
      if (table[middle] < limit) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  /** Returns the weights, in a new array. */
  public double[] weights() {
    return weights.clone();
  }

  @Override
  String kind() {
    return "DiscreteDistribution";
  }

  @Override
  long[] words() {
    return bitsOf(weights);
  }

  @Override
  String arguments() {
    return Arrays.toString(weights);
  }

  static SavedClass<?> saved() {
    return DistributionSaves.savedClassOf(
        "DiscreteDistribution",
        DiscreteDistribution.class,
        (words, reals, dialect) -> new DiscreteDistribution(reals, dialect));
  }
}
