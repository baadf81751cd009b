package dev.riffle.algorithm;

import dev.riffle.random.Dialect;
import dev.riffle.random.Minstd;
import dev.riffle.random.internal.Integers;
import dev.riffle.random.internal.MinstdBits;
import java.util.random.RandomGenerator;

/** The swaps of each dialect's {@code std::shuffle}. They are frozen. */
final class DialectShuffle {
  @FunctionalInterface
  interface Swap {
    void apply(int i, int j);
  }

  private DialectShuffle() {}

  static void run(int size, RandomGenerator engine, Dialect dialect, Swap swap) {
    if (dialect == Dialect.LIBCXX) {
      for (int i = 0; i < size - 1; i++) {
        swap.apply(i, i + (int) Integers.below(engine, size - i, dialect));
      }
    } else if (pairs(size, engine, dialect)) {
      paired(size, engine, swap);
    } else {
      for (int i = 1; i < size; i++) {
        swap.apply(i, (int) pick(engine, i + 1, dialect));
      }
    }
  }

  /**
   * Returns an index below a size. MSVC's algorithms kept the old method for years after its
   * distribution had changed.
   */
  static long pick(RandomGenerator engine, long size, Dialect dialect) {
    boolean lags = dialect == Dialect.MSVC_17_5 || dialect == Dialect.MSVC_17_12;
    return Integers.below(engine, size, lags ? Dialect.MSVC_LEGACY : dialect);
  }

  /**
   * Returns whether steps are paired. In libstdc++, one number serves two steps while the square of
   * the size fits an output.
   */
  static boolean pairs(int size, RandomGenerator engine, Dialect dialect) {
    long range =
        engine instanceof Minstd
            ? MinstdBits.RANGE
            : Integers.isNarrow(engine) ? 1L << 32 : Long.MAX_VALUE;
    return dialect == Dialect.LIBSTDCXX && (long) size * size < range;
  }

  private static void paired(int size, RandomGenerator engine, Swap swap) {
    if (size > 0 && size % 2 == 0) {
      swap.apply(1, (int) Integers.below(engine, 2, Dialect.LIBSTDCXX));
    }
    for (int i = 2 - size % 2; i < size; i += 2) {
      long both = Integers.below(engine, (i + 1L) * (i + 2L), Dialect.LIBSTDCXX);
      swap.apply(i, (int) (both / (i + 2L)));
      swap.apply(i + 1, (int) (both % (i + 2L)));
    }
  }
}
