package dev.riffle.internal.serial;

import dev.riffle.internal.Elements;
import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.Entries;
import java.io.IOException;

/** Reads entries row by row. A stored size is only a claim, so it makes room as the rows arrive. */
public final class RowReader {
  private Entries entries;
  private Object[] arrays;
  private int count;

  /** Creates a reader of rows that have only an element. */
  public RowReader(String schema) {
    this(schema, false, false, false);
  }

  public RowReader(String schema, boolean hasValues, boolean hasHandles, boolean hasWeights) {
    entries = new Entries(schema, 0);
    entries.values = hasValues ? new Object[0] : null;
    entries.handles = hasHandles ? new long[0] : null;
    entries.weights = hasWeights ? new double[0] : null;
    entries.mayHaveBecomeEqual = true;
    arrays = entries.arrays();
  }

  public void readRow(SerialInput in) throws IOException, ClassNotFoundException {
    if (count == entries.size) {
      entries = entries.resized(Sizes.grow(count, count + 1, Sizes.MAX));
      arrays = entries.arrays();
    }
    in.readRow(arrays, count);
    if (entries.weights != null) {
      Elements.checkWeight(entries.weights[count]);
    }
    count++;
  }

  /** Reads a number of rows, and returns all that have been read. */
  public Entries readAll(SerialInput in, int rows) throws IOException, ClassNotFoundException {
    for (int left = Sizes.check(rows, Sizes.MAX); left > 0; left--) {
      readRow(in);
    }
    return entries();
  }

  public Entries entries() {
    return entries.resized(count);
  }
}
