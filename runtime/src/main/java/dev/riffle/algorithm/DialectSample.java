package dev.riffle.algorithm;

import dev.riffle.random.Dialect;
import dev.riffle.random.internal.Dialects;
import java.util.random.RandomGenerator;

/**
 * The choices of each dialect's {@code std::sample} from a random-access range. They are frozen.
 */
final class DialectSample {
  private DialectSample() {}

  /**
   * Returns {@code count} of the indices below {@code size}, which is no fewer, in rising order.
   */
  static int[] indices(int size, int count, RandomGenerator engine, Dialect dialect) {
    int[] chosen = new int[count];
    boolean paired = DialectShuffle.pairs(size, engine, dialect);
    // MSVC goes on drawing when the sample is full.
    boolean toTheEnd = count > 0 && Dialects.isMsvc(dialect);
    int taken = 0;
    for (int index = 0; index < size && (taken < count || toTheEnd); ) {
      long left = (long) size - index;
      boolean two = paired && left > 1;
      long each = two ? left - 1 : 1;
      long number = DialectShuffle.pick(engine, left * each, dialect);
      if (number / each < count - taken) {
        chosen[taken++] = index;
      }
      if (two && number % each < count - taken) {
        chosen[taken++] = index + 1;
      }
      index += two ? 2 : 1;
    }
    return chosen;
  }
}
