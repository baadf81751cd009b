package dev.riffle.random;

import static dev.riffle.processor.template.Specialization.DOUBLE;
import static dev.riffle.processor.template.Specialization.INT;
import static dev.riffle.processor.template.Specialization.LONG;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.internal.Elements;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Template;
import dev.riffle.random.internal.KTypeArithmetic;
import dev.riffle.random.internal.UniformVariant;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Uniform KType values from {@code a} to {@code b}, as C++'s distributions give them. An integer
 * range includes {@code b}; a real one does not.
 *
 * <p>Without a {@link Dialect}, the values come from Riffle's own unbiased method, which takes any
 * generator and may change between releases. With one they are C++'s, bit for bit, and as in C++
 * rounding can then make a real value equal {@code b}.
 *
 * <p>Nothing carries over from one value to the next, so threads may share a distribution while its
 * parameters stay as they are.
 *
 * <pre>{@code
 * var engine = new SplitMix64(42);
 * int roll = new UniformIntDistribution(1, 6).next(engine);
 * double angle = new UniformRealDistribution(0, 360).next(engine);
 * }</pre>
 */
@Template(PRIMITIVES)
public final class UniformKTypeDistribution<KType> extends Distribution
    implements KTypeDistribution<KType> {
  private static final long serialVersionUID = 1;

  /**
   * The bounds of a distribution: C++'s {@code param_type}.
   *
   * @param a the lower bound
   * @param b the upper bound
   */
  public record Param<KType>(KType a, KType b) {
    /**
     * Checks the bounds.
     *
     * @throws IllegalArgumentException unless {@code a <= b}
     */
    public Param {
      if (!KTypeArithmetic.inOrder(a, b)) {
        throw new IllegalArgumentException("a must be at most b, but they are " + a + " and " + b);
      }
    }
  }

  @SuppressWarnings("serial")
  private KType a;

  @SuppressWarnings("serial")
  private KType b;

  private final UniformVariant variant;

  /**
   * Creates a distribution over C++'s default range: 0 to the type's maximum, or to 1 for reals.
   */
  public UniformKTypeDistribution() {
    this(defaultRange());
  }

  /**
   * Creates a distribution with Riffle's own method.
   *
   * @throws IllegalArgumentException if {@code a > b}, or a real range is empty or infinite
   */
  public UniformKTypeDistribution(KType a, KType b) {
    this(new Param<KType>(a, b));
  }

  /**
   * Creates a distribution with a dialect's method.
   *
   * @throws IllegalArgumentException if {@code a > b}, or the width of a real range is not finite
   */
  public UniformKTypeDistribution(KType a, KType b, Dialect dialect) {
    this(new Param<KType>(a, b), dialect);
  }

  /** Creates a distribution with Riffle's own method. */
  public UniformKTypeDistribution(Param<KType> param) {
    this(param.a(), param.b(), Optional.empty(), UniformVariant.PLAIN);
  }

  /** Creates a distribution with a dialect's method. */
  public UniformKTypeDistribution(Param<KType> param, Dialect dialect) {
    this(param.a(), param.b(), given(dialect), UniformVariant.PLAIN);
  }

  UniformKTypeDistribution(KType a, KType b, Optional<Dialect> dialect, UniformVariant variant) {
    super(dialect.orElse(null));
    this.variant = variant;
    check(a, b);
    this.a = a;
    this.b = b;
  }

  /**
   * Returns a distribution whose bounds and values are the bits of unsigned numbers, with Riffle's
   * own method.
   *
   * @throws IllegalArgumentException if {@code a} is above {@code b}, read as unsigned
   */
  @Only({INT, LONG})
  public static <KType> UniformKTypeDistribution<KType> unsigned(KType a, KType b) {
    return new UniformKTypeDistribution<>(a, b, Optional.empty(), UniformVariant.UNSIGNED);
  }

  /**
   * Returns a distribution whose bounds and values are the bits of unsigned numbers, with a
   * dialect's method.
   *
   * @throws IllegalArgumentException if {@code a} is above {@code b}, read as unsigned
   */
  @Only({INT, LONG})
  public static <KType> UniformKTypeDistribution<KType> unsigned(
      KType a, KType b, Dialect dialect) {
    return new UniformKTypeDistribution<>(a, b, given(dialect), UniformVariant.UNSIGNED);
  }

  /**
   * Returns a copy whose last multiplication and addition are rounded as one. GCC and Clang compile
   * them so by default where the target can, as on ARM64.
   *
   * @throws IllegalStateException if there is no dialect
   */
  @Only(DOUBLE)
  public UniformKTypeDistribution<KType> fused() {
    if (dialect == null) {
      throw new IllegalStateException("only a dialect has a fused form, and " + this + " has none");
    }
    return new UniformKTypeDistribution<>(a, b, dialect(), UniformVariant.FUSED);
  }

  /** Returns the next value. */
  @Override
  public KType next(RandomGenerator engine) {
    return KTypeArithmetic.draw(engine, a, b, dialect, variant == UniformVariant.FUSED);
  }

  /** Returns a value within other bounds, which hold for this call only. */
  public KType next(RandomGenerator engine, Param<KType> bounds) {
    check(bounds.a(), bounds.b());
    return KTypeArithmetic.draw(
        engine, bounds.a(), bounds.b(), dialect, variant == UniformVariant.FUSED);
  }

  /** Returns the lower bound. */
  public KType a() {
    return a;
  }

  /** Returns the upper bound. */
  public KType b() {
    return b;
  }

  /** Returns {@link #a}. */
  public KType min() {
    return a();
  }

  /** Returns {@link #b}. */
  public KType max() {
    return b();
  }

  /**
   * Returns the bounds.
   *
   * @throws IllegalStateException for unsigned bounds that are out of order as signed ones
   */
  public Param<KType> param() {
    if (!KTypeArithmetic.inOrder(a, b)) {
      throw new IllegalStateException("a Param cannot hold the bounds of " + this);
    }
    return new Param<KType>(a, b);
  }

  /** Replaces the bounds. */
  public void param(Param<KType> bounds) {
    check(bounds.a(), bounds.b());
    a = bounds.a();
    b = bounds.b();
  }

  @Override
  String kind() {
    return "UniformKTypeDistribution";
  }

  @Override
  long[] words() {
    return new long[] {Elements.bits(a), Elements.bits(b), variant == UniformVariant.PLAIN ? 0 : 1};
  }

  @Override
  String arguments() {
    return KTypeArithmetic.text(a, b, variant == UniformVariant.UNSIGNED);
  }

  @Only(DOUBLE)
  @Override
  public String toString() {
    return variant == UniformVariant.FUSED
        ? super.toString().replace(")", ", fused)")
        : super.toString();
  }

  private void check(KType low, KType high) {
    if (!KTypeArithmetic.inOrder(low, high, variant == UniformVariant.UNSIGNED)) {
      throw new IllegalArgumentException(
          "a must be at most b, but they are "
              + KTypeArithmetic.text(low, high, variant == UniformVariant.UNSIGNED));
    }
    KTypeArithmetic.check(low, high, dialect);
  }

  private static <KType> Param<KType> defaultRange() {
    KType[] zero = KTypeArrayFactory.create(1);
    return new Param<KType>(zero[0], KTypeArithmetic.defaultUpperBound(zero[0]));
  }

  static SavedClass<?> saved() {
    return DistributionSaves.savedClassOf(
        "UniformKTypeDistribution",
        UniformKTypeDistribution.class,
        (words, reals, dialect) -> fromWords(words, dialect));
  }

  private static <KType> Distribution fromWords(long[] words, Optional<Dialect> dialect) {
    KType[] zero = KTypeArrayFactory.create(1);
    return new UniformKTypeDistribution<KType>(
        KTypeArithmetic.fromBits(words[0], zero[0]),
        KTypeArithmetic.fromBits(words[1], zero[0]),
        dialect,
        words[2] == 0 ? UniformVariant.PLAIN : KTypeArithmetic.otherVariant(zero[0]));
  }
}
