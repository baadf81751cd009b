package dev.riffle.internal.save;

/** Copies rows between two lists of arrays, in which the arrays at one index have the same type. */
public final class ColumnCopies {
  private ColumnCopies() {}

  /** Copies the first rows. */
  public static void copyFirst(Object[] from, Object[] to, int count) {
    for (int column = 0; column < from.length; column++) {
      System.arraycopy(from[column], 0, to[column], 0, count);
    }
  }

  /** Copies the listed rows to the start of the target, in the order of the list. */
  public static void gather(Object[] from, int[] rows, Object[] to) {
    for (int column = 0; column < from.length; column++) {
      for (int i = 0; i < rows.length; i++) {
        System.arraycopy(from[column], rows[i], to[column], i, 1);
      }
    }
  }
}
