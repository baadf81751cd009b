package dev.riffle.random.internal;

/**
 * Walker's alias method, built as by Vose ("A Linear Algorithm for Generating Random Numbers with a
 * Given Distribution", 1991), in whole numbers. The columns are a power of two, so that one word
 * gives both a column and a height, with no branch and no rejection.
 */
public final class AliasTable {
  /** The most weights. */
  public static final int MAX_SIZE = 1 << 29;

  private static final long TOTAL = 1L << 62;

  private AliasTable() {}

  /** Returns a table for weights that are finite, not negative and not all 0. */
  public static long[] of(double[] weights) {
    return ofMasses(masses(weights, Integer.highestOneBit(2 * weights.length - 1)));
  }

  /**
   * Turns masses into a table, in place. Their number is a power of two, and their sum is 2^62.
   * Each entry then has a column's own height in its high bits, and its alias in its low bits.
   */
  private static long[] ofMasses(long[] masses) {
    int columns = masses.length;
    long full = TOTAL / columns;
    // The short columns are stacked from the start of this, and the tall ones from its end.
    int[] pending = new int[columns];
    int shorts = 0;
    int talls = columns;
    for (int i = 0; i < columns; i++) {
      pending[masses[i] < full ? shorts++ : --talls] = i;
    }
    while (shorts > 0) {
      int column = pending[--shorts];
      int alias = pending[talls];
      masses[alias] -= full - masses[column];
      masses[column] = masses[column] * columns | alias;
      if (masses[alias] < full) {
        pending[shorts++] = pending[talls++];
      }
    }
    // The columns that are left are exactly full, so each is its own alias.
    for (; talls < columns; talls++) {
      masses[pending[talls]] = pending[talls];
    }
    return masses;
  }

  /** Shares the total out. What rounding leaves over goes to the largest weight. */
  private static long[] masses(double[] weights, int columns) {
    int largest = 0;
    for (int i = 0; i < weights.length; i++) {
      largest = weights[i] > weights[largest] ? i : largest;
    }
    // Kahan's sum, of weights that are scaled so that it cannot overflow.
    double sum = 0;
    double error = 0;
    for (double weight : weights) {
      double term = weight / weights[largest] - error;
      double next = sum + term;
      error = (next - sum) - term;
      sum = next;
    }
    long[] masses = new long[columns];
    long left = TOTAL;
    for (int i = 0; i < weights.length; i++) {
      masses[i] = (long) (weights[i] / weights[largest] / sum * 0x1p62);
      left -= masses[i];
    }
    masses[largest] += left;
    return masses;
  }

  /** Returns the index that a random word stands for. */
  public static int pick(long[] table, long word) {
    int mask = table.length - 1;
    int column = (int) word & mask;
    long entry = table[column];
    int below = (int) ((((word & (TOTAL - 1)) | mask) - entry) >> 63);
    return (column & below) | ((int) entry & mask & ~below);
  }
}
