package dev.riffle.python;

import dev.riffle.internal.Sizes;
import dev.riffle.random.internal.IndexArray;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * The base class of NumPy's two generators, with the methods that both have. No public method is
 * final, so that javac repeats each in the public subclasses, where reflection can reach it.
 */
abstract class NumpyMethods extends StoredAsText {
  private static final long serialVersionUID = 1;

  /** Returns NumPy's 32-bit draws as {@code nextInt}, and its 64-bit ones as {@code nextLong}. */
  abstract RandomGenerator draws();

  /** Returns a number below an unsigned size of 2 or more. */
  abstract long belowSeveral(long size);

  abstract double nextNormal();

  abstract double nextExponential();

  abstract int[] distinct(int n, int size);

  /** Returns a double from 0 up to but not including 1. */
  public abstract double random();

  /** Returns {@code size} doubles from 0 up to but not including 1. */
  public double[] random(int size) {
    return doubles(size, this::random);
  }

  /** Returns doubles from {@code low} to {@code high}, whose difference must be finite. */
  public double[] uniform(double low, double high, int size) {
    double width = high - low;
    if (!Double.isFinite(width)) {
      throw new IllegalArgumentException(
          "the range from " + low + " to " + high + " is not finite");
    }
    return doubles(size, () -> low + width * random());
  }

  /** Returns normal values of mean {@code loc} and a deviation that is not negative. */
  public double[] normal(double loc, double scale, int size) {
    checkSign("the scale", scale);
    return doubles(size, () -> loc + scale * nextNormal());
  }

  /** Returns normal values of mean 0 and deviation 1. */
  public double[] standardNormal(int size) {
    double[] values = new double[checked(size)];
    for (int i = 0; i < size; i++) {
      values[i] = nextNormal();
    }
    return values;
  }

  /** Returns exponential values of a mean that is not negative. */
  public double[] exponential(double scale, int size) {
    checkSign("the scale", scale);
    return doubles(size, () -> scale * nextExponential());
  }

  /** Returns the numbers below {@code n}, shuffled. A negative {@code n} acts as 0. */
  public int[] permutation(int n) {
    int[] values = IndexArray.identity(checked(Math.max(0, n)));
    shuffle(values);
    return values;
  }

  /** Shuffles an array in place. */
  public void shuffle(int[] values) {
    RandomGenerator draws = draws();
    // A draw that is too large swaps element i with itself, so there is no branch to miss.
    for (int i = values.length - 1; i > 0; ) {
      int mask = -1 >>> Integer.numberOfLeadingZeros(i);
      while (i > mask >>> 1) {
        int j = draws.nextInt() & mask;
        int rejected = (i - j) >> 31;
        SequenceOperations.swap(values, i, j + ((i - j) & rejected));
        i += ~rejected;
      }
    }
  }

  /**
   * Shuffles a list in place.
   *
   * @throws UnsupportedOperationException if the list does not support {@code set}
   */
  public void shuffle(List<?> values) {
    SequenceOperations.shuffle(values, this::shuffle);
  }

  /** Returns {@code size} numbers below {@code n}. Unless {@code replace}, they all differ. */
  public int[] choice(int n, int size, boolean replace) {
    checkChoice(n, size, replace);
    if (!replace) {
      return distinct(n, size);
    }
    int[] chosen = new int[size];
    Arrays.setAll(chosen, i -> (int) below(n));
    return chosen;
  }

  /**
   * Chooses as {@link #choice(int, int, boolean)} does, with a probability for each number. The
   * probabilities must add up to 1, within 2^-26.
   */
  public int[] choice(int n, int size, boolean replace, double[] p) {
    checkChoice(n, size, replace);
    if (p.length != n) {
      throw new IllegalArgumentException("p has " + p.length + " elements, not " + n);
    }
    return Probabilities.choose(p, size, replace, this::random);
  }

  private static void checkChoice(int n, int size, boolean replace) {
    if ((checked(size) > 0 && n <= 0) || (!replace && size > n)) {
      throw new IllegalArgumentException(
          "cannot choose " + size + " of " + n + (replace ? "" : " without replacement"));
    }
  }

  final long below(long size) {
    return size == 1 ? 0 : belowSeveral(size);
  }

  final long between(long low, long high) {
    checkRange(low, high);
    return low + below(high - low);
  }

  final long[] between(long low, long high, int size) {
    if (checked(size) > 0) {
      checkRange(low, high);
    }
    long[] values = new long[size];
    fill(values, low, high - low);
    return values;
  }

  void fill(long[] values, long low, long width) {
    for (int i = 0; i < values.length; i++) {
      values[i] = low + below(width);
    }
  }

  private static void checkRange(long low, long high) {
    if (low >= high) {
      throw new IllegalArgumentException("low " + low + " is not below high " + high);
    }
  }

  /** Refuses a negative parameter as NumPy does, which refuses -0.0 too and accepts NaN. */
  static void checkSign(String name, double value) {
    if (Double.compare(value, 0) < 0) {
      throw new IllegalArgumentException(name + " is negative: " + value);
    }
  }

  private static int checked(int size) {
    return Sizes.check(size, Sizes.MAX);
  }

  private static double[] doubles(int size, DoubleSupplier next) {
    double[] values = new double[checked(size)];
    Arrays.setAll(values, i -> next.getAsDouble());
    return values;
  }
}
