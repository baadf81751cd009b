package dev.riffle.random.internal;

import static dev.riffle.random.internal.Bounded.LOW;

import dev.riffle.random.Dialect;
import dev.riffle.random.Minstd;
import dev.riffle.random.Mt19937;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Uniform integers, by Riffle's method or a dialect's. Sizes are unsigned, and 0 stands for 2^64.
 * What the dialects give is frozen; the README of the reference vectors names each one's method.
 */
public final class Integers {
  private Integers() {}

  /** Returns a value from {@code a} to {@code b}, of a type that has 32 or 64 bits. */
  public static long next(
      RandomGenerator engine, long a, long b, int bits, @Nullable Dialect dialect) {
    long size = b - a + 1;
    if (dialect == null) {
      return a
          + (size > 0 && size <= Integer.MAX_VALUE
              ? GeneratorSource.below(engine, (int) size)
              : GeneratorSource.below(engine, size));
    }
    boolean wholeType = size == (bits == 32 ? 1L << 32 : 0);
    if (engine instanceof Minstd minstd) {
      return (wholeType && dialect == Dialect.LIBCXX ? 0 : a)
          + MinstdMethods.below(minstd::nextUnsigned, size, bits, dialect);
    }
    if (wholeType && dialect == Dialect.LIBCXX) {
      return mask(engine, size);
    }
    // For the whole of int, MSVC takes the low half of a 64-bit output in every release.
    boolean lowBits = wholeType && dialect != Dialect.LIBSTDCXX;
    return a + (lowBits ? remainder(engine, size) : below(engine, size, dialect));
  }

  /** Returns the offset that a dialect's distribution of longs gives in a range of a size. */
  public static long below(RandomGenerator engine, long size, Dialect dialect) {
    if (engine instanceof Minstd minstd) {
      return MinstdMethods.below(minstd::nextUnsigned, size, Long.SIZE, dialect);
    }
    return switch (dialect) {
      case LIBSTDCXX ->
          isNarrow(engine) && !fits32(size) ? split(engine, size) : multiply(engine, size);
      case LIBCXX -> mask(engine, size);
      case MSVC_LEGACY -> remainder(engine, size);
      case MSVC_17_5, MSVC_17_12, MSVC_14_51 -> multiply(engine, size);
    };
  }

  /** Returns whether a dialect takes an engine to have outputs of 32 bits. */
  public static boolean isNarrow(RandomGenerator engine) {
    return engine instanceof Mt19937;
  }

  /** Returns whether a size is from 1 to 2^32. */
  public static boolean fits32(long size) {
    return (size - 1) >>> 32 == 0;
  }

  private static long draw(RandomGenerator engine) {
    return engine instanceof Mt19937 narrow ? narrow.nextUnsigned() : engine.nextLong();
  }

  private static long multiply(RandomGenerator engine, long size) {
    return isNarrow(engine) && fits32(size) ? multiply32(engine, size) : multiply64(engine, size);
  }

  /**
   * Returns a number below a size by Lemire's method as published, which C++ and NumPy share, on
   * values of {@code nextInt}.
   */
  public static long multiply32(RandomGenerator engine, long size) {
    long product = (engine.nextInt() & LOW) * size;
    while ((product & LOW) < size && (product & LOW) < (1L << 32) % size) {
      product = (engine.nextInt() & LOW) * size;
    }
    return product >>> 32;
  }

  /** Does what {@link #multiply32} does, on values of {@code nextLong}. */
  public static long multiply64(RandomGenerator engine, long size) {
    long x = engine.nextLong();
    while (isBelow(x * size, size) && isBelow(x * size, Long.remainderUnsigned(-size, size))) {
      x = engine.nextLong();
    }
    return size == 0 ? x : Bounded.multiplyHigh(x, size);
  }

  private static long remainder(RandomGenerator engine, long size) {
    if (size == 0 || size == 1) {
      return size == 0 ? engine.nextLong() : 0;
    }
    boolean narrow = isNarrow(engine) && fits32(size);
    long lastStart = (narrow ? 1L << 32 : 0) - size;
    while (true) {
      long x = narrow ? draw(engine) : engine.nextLong();
      long offset = Long.remainderUnsigned(x, size);
      if (!isBelow(lastStart, x - offset)) {
        return offset;
      }
    }
  }

  private static long mask(RandomGenerator engine, long size) {
    int bits = 64 - Long.numberOfLeadingZeros(size - 1);
    int second = isNarrow(engine) && bits > 32 ? bits - bits / 2 : 0;
    while (true) {
      long offset = lowBits(engine, bits - second) << second | lowBits(engine, second);
      if (!isBelow(size - 1, offset)) {
        return offset;
      }
    }
  }

  private static long lowBits(RandomGenerator engine, int count) {
    return count == 0 ? 0 : draw(engine) & (-1L >>> (64 - count));
  }

  private static long split(RandomGenerator engine, long size) {
    while (true) {
      long offset = multiply(engine, ((size - 1) >>> 32) + 1) << 32 | draw(engine);
      if (!isBelow(size - 1, offset)) {
        return offset;
      }
    }
  }

  private static boolean isBelow(long x, long y) {
    return Long.compareUnsigned(x, y) < 0;
  }
}
