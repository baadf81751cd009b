package dev.riffle.python;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** NumPy's {@code choice} with a probability for each index. */
final class Probabilities {
  private Probabilities() {}

  static int[] choose(double[] p, int size, boolean replace, DoubleSupplier unit) {
    check(p);
    long possible = Arrays.stream(p).filter(chance -> chance > 0).count();
    if (!replace && possible < size) {
      throw new IllegalArgumentException(
          "cannot choose " + size + " without replacement: p has " + possible + " above 0");
    }
    int[] chosen = new int[size];
    double[] left = p.clone();
    // A round draws once for each missing result, and passes over what it has found already.
    for (int found = 0; found < size; ) {
      double[] table = SequenceOperations.runningSums(left);
      double total = table[table.length - 1];
      Arrays.setAll(table, i -> table[i] / total);
      for (int missing = size - found; missing > 0; missing--) {
        int index = SequenceOperations.bisect(table, unit.getAsDouble());
        if (replace || left[index] > 0) {
          chosen[found++] = index;
          left[index] = 0;
        }
      }
    }
    return chosen;
  }

  /**
   * Refuses probabilities that do not add up to 1. NumPy adds by Kahan's method here, which decides
   * the borderline cases.
   */
  private static void check(double[] p) {
    double sum = 0;
    double excess = 0;
    for (int i = 0; i < p.length; i++) {
      if (p[i] < 0 || Double.isNaN(p[i])) {
        throw new IllegalArgumentException("p[" + i + "] is " + p[i]);
      }
      double term = p[i] - excess;
      double next = sum + term;
      excess = (next - sum) - term;
      sum = next;
    }
    if (Double.isNaN(sum) || Math.abs(sum - 1) > 0x1p-26) {
      throw new IllegalArgumentException("p adds up to " + sum + ", not to 1");
    }
  }
}
