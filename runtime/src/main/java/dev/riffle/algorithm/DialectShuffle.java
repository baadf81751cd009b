package dev.riffle.algorithm;

import dev.riffle.random.Dialect;
import dev.riffle.random.internal.Integers;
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
    } else if (dialect == Dialect.LIBSTDCXX && (size < 1 << 16 || !Integers.isNarrow(engine))) {
      paired(size, engine, swap);
    } else {
      // MSVC's shuffle kept the old method for years after its distribution had changed.
      boolean lags = dialect == Dialect.MSVC_17_5 || dialect == Dialect.MSVC_17_12;
      for (int i = 1; i < size; i++) {
        swap.apply(i, (int) Integers.below(engine, i + 1, lags ? Dialect.MSVC_LEGACY : dialect));
      }
    }
  }

  /** One number serves two steps, while the square of the size fits an output. */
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
