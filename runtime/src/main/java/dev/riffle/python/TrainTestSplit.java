package dev.riffle.python;

import java.util.Arrays;

/**
 * The indices that scikit-learn's {@code train_test_split} chooses when it shuffles and does not
 * stratify. A split never changes.
 *
 * <pre>{@code
 * var split = TrainTestSplit.of(10, 0.25, 42);
 * int[] test = split.test(); // 8, 1, 5, as in scikit-learn
 * }</pre>
 */
public final class TrainTestSplit {
  private final int[] order;
  private final int testCount;

  private TrainTestSplit(int[] order, int testCount) {
    this.order = order;
    this.testCount = testCount;
  }

  /**
   * Splits as {@code test_size=testFraction, random_state=seed} does. The test count is the product
   * as a double, rounded up, so 0.07 of 100 is 8.
   *
   * @throws IllegalArgumentException if either part would be empty, or the seed is outside 0 to
   *     2^32 - 1
   */
  public static TrainTestSplit of(int samples, double testFraction, long seed) {
    if (!(testFraction > 0 && testFraction < 1)) {
      throw new IllegalArgumentException("the fraction is not between 0 and 1: " + testFraction);
    }
    return ofCount(samples, (int) Math.ceil(testFraction * samples), seed);
  }

  /** Splits as {@link #of} does, but with a whole number as {@code test_size}. */
  public static TrainTestSplit ofCount(int samples, int testCount, long seed) {
    if (testCount < 1 || testCount >= samples) {
      throw new IllegalArgumentException(
          "a test part of " + testCount + " among " + samples + " samples leaves a part empty");
    }
    return new TrainTestSplit(new NumpyRandomState(seed).permutation(samples), testCount);
  }

  /** Returns a new array of the training indices, in scikit-learn's order. */
  public int[] train() {
    return Arrays.copyOfRange(order, testCount, order.length);
  }

  /** Returns a new array of the test indices, in scikit-learn's order. */
  public int[] test() {
    return Arrays.copyOf(order, testCount);
  }

  @Override
  public String toString() {
    return "TrainTestSplit(" + (order.length - testCount) + " train, " + testCount + " test)";
  }
}
