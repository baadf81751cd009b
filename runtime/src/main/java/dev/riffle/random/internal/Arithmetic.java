package dev.riffle.random.internal;

import dev.riffle.random.Dialect;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** What templates do with numbers. Javac picks the overload for each generated class. */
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

  /** Refuses bounds that are in order but of no use. Any range of integers is of use. */
  public static void check(long a, long b, @Nullable Dialect dialect) {}

  public static void check(double a, double b, @Nullable Dialect dialect) {
    Reals.check(a, b, dialect);
  }

  public static int draw(
      RandomGenerator engine, int a, int b, @Nullable Dialect dialect, boolean fused) {
    return (int) Integers.next(engine, a, b, Integer.SIZE, dialect);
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
    BulkDraws.ints(values, from, to, a, b, engine);
  }

  public static void fill(long[] values, int from, int to, long a, long b, RandomGenerator engine) {
    BulkDraws.longs(values, from, to, a, b, engine);
  }

  public static void fill(
      double[] values, int from, int to, double a, double b, RandomGenerator engine) {
    BulkDraws.doubles(values, from, to, a, b, engine);
  }
}
