package dev.riffle.random;

import dev.riffle.internal.save.SavedClass;
import dev.riffle.random.internal.Reals;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * C++'s {@code std::uniform_real_distribution<float>}. With no dialect, a value is never {@code b};
 * with one, rounding can make it so, as in C++. It is immutable, so threads may share it.
 *
 * <pre>{@code
 * float x = new UniformFloatDistribution(0, 1, Dialect.LIBCXX).next(new Mt19937(42));
 * }</pre>
 */
public final class UniformFloatDistribution extends Distribution {
  private static final long serialVersionUID = 1;

  private final float a;
  private final float b;

  /** Creates a distribution from 0 to 1, with Riffle's own method. */
  public UniformFloatDistribution() {
    this(0, 1);
  }

  /**
   * Creates a distribution with Riffle's own method.
   *
   * @throws IllegalArgumentException unless the bounds are finite and {@code a < b}
   */
  public UniformFloatDistribution(float a, float b) {
    this(a, b, Optional.empty());
  }

  /**
   * Creates a distribution with a dialect's method.
   *
   * @throws IllegalArgumentException if {@code a > b}, or {@code b - a} is not a finite float
   */
  public UniformFloatDistribution(float a, float b, Dialect dialect) {
    this(a, b, given(dialect));
  }

  UniformFloatDistribution(float a, float b, Optional<Dialect> dialect) {
    super(dialect.orElse(null));
    boolean valid =
        dialect.isPresent()
            ? a <= b && Float.isFinite(b - a)
            : a < b && Double.isFinite((double) b - a);
    if (!valid) {
      throw new IllegalArgumentException("the bounds " + a + " and " + b + " make no finite range");
    }
    this.a = a;
    this.b = b;
  }

  /** Returns the next value. */
  public float next(RandomGenerator engine) {
    if (dialect != null) {
      return Reals.unitFloat(engine, dialect) * (b - a) + a;
    }
    // Rounding down gives each float the stretch above it.
    double exact = Reals.unit(engine, null) * ((double) b - a) + a;
    float nearest = (float) exact;
    return nearest > exact || nearest >= b ? Math.nextDown(nearest) : nearest;
  }

  /** Returns the lower bound. */
  public float a() {
    return a;
  }

  /** Returns the upper bound. */
  public float b() {
    return b;
  }

  @Override
  String kind() {
    return "UniformFloatDistribution";
  }

  @Override
  long[] words() {
    return bitsOf(a, b);
  }

  @Override
  String arguments() {
    return a + ", " + b;
  }

  static SavedClass<?> saved() {
    return DistributionSaves.savedClassOf(
        "UniformFloatDistribution",
        UniformFloatDistribution.class,
        (words, reals, dialect) ->
            new UniformFloatDistribution((float) reals[0], (float) reals[1], dialect));
  }
}
