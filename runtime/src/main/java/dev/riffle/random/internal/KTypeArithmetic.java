package dev.riffle.random.internal;

import dev.riffle.random.Dialect;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link Arithmetic}, whose overloads a type variable cannot call. The expander
 * replaces it, and it does not ship.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class KTypeArithmetic {
  private KTypeArithmetic() {}

  public static <KType> KType successor(KType value) {
    throw new AssertionError();
  }

  public static <KType> KType defaultUpperBound(KType zero) {
    throw new AssertionError();
  }

  public static <KType> boolean inOrder(KType a, KType b) {
    throw new AssertionError();
  }

  public static <KType> void check(KType a, KType b, @Nullable Dialect dialect) {
    throw new AssertionError();
  }

  public static <KType> KType draw(
      RandomGenerator engine, KType a, KType b, @Nullable Dialect dialect, boolean fused) {
    throw new AssertionError();
  }

  public static <KType> void fill(
      KType[] values, int from, int to, KType a, KType b, RandomGenerator engine) {
    throw new AssertionError();
  }

  public static <KType> boolean inOrder(KType a, KType b, boolean unsigned) {
    throw new AssertionError();
  }

  public static <KType> String text(KType a, KType b, boolean unsigned) {
    throw new AssertionError();
  }

  public static <KType> KType fromBits(long bits, KType zero) {
    throw new AssertionError();
  }

  public static <KType> UniformVariant otherVariant(KType zero) {
    throw new AssertionError();
  }
}
