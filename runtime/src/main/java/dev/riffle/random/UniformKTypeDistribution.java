package dev.riffle.random;

import static dev.riffle.processor.template.Form.DOUBLE;
import static dev.riffle.processor.template.Form.PRIMITIVES;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.riffle.internal.Json;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Template;
import dev.riffle.random.internal.KTypeArithmetic;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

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
 */
@Template(PRIMITIVES)
public final class UniformKTypeDistribution<KType> implements KTypeDistribution<KType> {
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

  private final @Nullable Dialect dialect;
  private Param<KType> param;

  /** Is only ever set for reals. */
  private boolean fused;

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
    this.dialect = null;
    this.param = checked(param);
  }

  /** Creates a distribution with a dialect's method. */
  public UniformKTypeDistribution(Param<KType> param, Dialect dialect) {
    this.dialect = Objects.requireNonNull(dialect, "dialect");
    this.param = checked(param);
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
    UniformKTypeDistribution<KType> copy = new UniformKTypeDistribution<>(param, dialect);
    copy.fused = true;
    return copy;
  }

  /** Returns the next value. */
  @Override
  public KType next(RandomGenerator engine) {
    return KTypeArithmetic.draw(engine, param.a(), param.b(), dialect, fused);
  }

  /** Returns a value within other bounds, which hold for this call only. */
  public KType next(RandomGenerator engine, Param<KType> bounds) {
    return KTypeArithmetic.draw(engine, checked(bounds).a(), bounds.b(), dialect, fused);
  }

  /** Returns the lower bound. */
  public KType a() {
    return param.a();
  }

  /** Returns the upper bound. */
  public KType b() {
    return param.b();
  }

  /** Returns {@link #a}. */
  public KType min() {
    return a();
  }

  /** Returns {@link #b}. */
  public KType max() {
    return b();
  }

  /** Returns the bounds. */
  public Param<KType> param() {
    return param;
  }

  /** Replaces the bounds. */
  public void param(Param<KType> bounds) {
    param = checked(bounds);
  }

  /** Returns the dialect, unless the method is Riffle's own. */
  public Optional<Dialect> dialect() {
    return Optional.ofNullable(dialect);
  }

  /** Has nothing to forget, as in every C++ library. It lets ported code keep its call. */
  public void reset() {}

  /** Returns whether another distribution has the same bounds and method. */
  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof UniformKTypeDistribution<?> that
        && param.equals(that.param)
        && method().equals(that.method());
  }

  @Override
  public int hashCode() {
    return 31 * param.hashCode() + method().hashCode();
  }

  @Override
  public String toString() {
    return "UniformKTypeDistribution(" + a() + ", " + b() + method() + ")";
  }

  private String method() {
    return dialect == null ? "" : ", " + dialect + (fused ? ", fused" : "");
  }

  private Param<KType> checked(Param<KType> bounds) {
    KTypeArithmetic.check(bounds.a(), bounds.b(), dialect);
    return bounds;
  }

  private static <KType> Param<KType> defaultRange() {
    KType[] zero = KTypeArrayFactory.create(1);
    return new Param<KType>(zero[0], KTypeArithmetic.defaultUpperBound(zero[0]));
  }

  @JsonValue
  @SuppressWarnings("DoNotCallSuggester")
  Object toJson() {
    throw Json.refusal(this, "parameters");
  }
}
