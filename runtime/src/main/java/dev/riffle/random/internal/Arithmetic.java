package dev.riffle.random.internal;

import dev.riffle.random.Dialect;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic that differs between ints, longs and doubles, for the templates of the
 * distributions. Javac picks the overload for each generated class.
 */
public final class Arithmetic {
  private Arithmetic() {}

  public static int successor(int value) {
    return value + 1;
  }

  public static long successor(long value) {
    return value + 1;
  }

  public static double successor(double value) {
    return value + 1;
  }

  public static int defaultUpperBound(int zero) {
    return Integer.MAX_VALUE;
  }

  public static long defaultUpperBound(long zero) {
    return Long.MAX_VALUE;
  }

  public static double defaultUpperBound(double zero) {
    return 1;
  }

  public static boolean inOrder(long a, long b) {
    return a <= b;
  }

  public static boolean inOrder(double a, double b) {
    return a <= b;
  }

  public static boolean inOrder(long a, long b, boolean unsigned) {
    // Extending the sign keeps the unsigned order of ints.
    return unsigned ? Long.compareUnsigned(a, b) <= 0 : a <= b;
  }

  public static boolean inOrder(double a, double b, boolean unsigned) {
    return a <= b;
  }

  /** Returns bounds as text. */
  public static String text(int a, int b, boolean unsigned) {
    return unsigned ? text(a & Bounded.LOW, b & Bounded.LOW, true) : a + ", " + b;
  }

  public static String text(long a, long b, boolean unsigned) {
    return unsigned
        ? "unsigned " + Long.toUnsignedString(a) + ", " + Long.toUnsignedString(b)
        : a + ", " + b;
  }

  public static String text(double a, double b, boolean unsigned) {
    return a + ", " + b;
  }

  /** Refuses bounds that are in order but of no use. Any range of integers is of use. */
  public static void check(long a, long b, @Nullable Dialect dialect) {}

  public static void check(double a, double b, @Nullable Dialect dialect) {
    Reals.check(a, b, dialect);
  }

  public static int draw(
      RandomGenerator engine, int a, int b, @Nullable Dialect dialect, boolean fused) {
    return (int) Integers.next(engine, a, a + ((b - a) & Bounded.LOW), Integer.SIZE, dialect);
  }

  public static long draw(
      RandomGenerator engine, long a, long b, @Nullable Dialect dialect, boolean fused) {
    return Integers.next(engine, a, b, Long.SIZE, dialect);
  }

  public static double draw(
      RandomGenerator engine, double a, double b, @Nullable Dialect dialect, boolean fused) {
    return Reals.next(engine, a, b, dialect, fused);
  }

  public static void fill(int[] values, int from, int to, int a, int b, RandomGenerator engine) {
    BulkDraws.ints(values, from, to, a, b, GeneratorSource.of(engine));
  }

  public static void fill(long[] values, int from, int to, long a, long b, RandomGenerator engine) {
    BulkDraws.longs(values, from, to, a, b, GeneratorSource.of(engine));
  }

  public static void fill(
      double[] values, int from, int to, double a, double b, RandomGenerator engine) {
    BulkDraws.doubles(values, from, to, a, b, GeneratorSource.of(engine));
  }

  /** Returns the value that has some bits. The second argument only chooses the type. */
  public static int fromBits(long bits, int zero) {
    return (int) bits;
  }

  public static long fromBits(long bits, long zero) {
    return bits;
  }

  public static double fromBits(long bits, double zero) {
    return Double.longBitsToDouble(bits);
  }

  /** Returns the one variant that the type of the argument has beside the plain one. */
  public static UniformVariant otherVariant(long zero) {
    return UniformVariant.UNSIGNED;
  }

  public static UniformVariant otherVariant(double zero) {
    return UniformVariant.FUSED;
  }
}
