package dev.riffle.random.internal;

import static dev.riffle.random.internal.MinstdBits.RANGE;
import static dev.riffle.random.internal.MinstdBits.digitBelow;
import static dev.riffle.random.internal.MinstdBits.lowBits;

import dev.riffle.random.Dialect;
import java.util.function.LongSupplier;

/**
 * The dialects' methods for a minimal standard engine, whose range is no power of two. Their
 * results are frozen. Sizes are unsigned, and 0 stands for 2^64.
 */
public final class MinstdMethods {

  private MinstdMethods() {}

  /** Returns the offset in a range of a size, for a type that has 32 or 64 bits. */
  public static long below(LongSupplier engine, long size, int bits, Dialect dialect) {
    return switch (dialect) {
      case LIBSTDCXX -> divide(engine, size);
      case LIBCXX -> mask(engine, size);
      case MSVC_LEGACY -> size == 1 ? 0 : fromChunks(engine, size, bits, false);
      case MSVC_17_5, MSVC_17_12, MSVC_14_51 -> fromChunks(engine, size, bits, true);
    };
  }

  private static long divide(LongSupplier engine, long size) {
    if (size > 0 && size <= RANGE) {
      long each = Math.max(1, (RANGE - 1) / size);
      return digitBelow(engine, size * each) / each;
    }
    while (true) {
      long high = divide(engine, Long.divideUnsigned(size - 1, RANGE) + 1) * RANGE;
      long digit = digitBelow(engine, RANGE);
      if (Long.compareUnsigned(digit, size - 1 - high) <= 0) {
        return high + digit;
      }
    }
  }

  private static long mask(LongSupplier engine, long size) {
    int bits = 64 - Long.numberOfLeadingZeros(size - 1);
    if (bits == 0) {
      return 0;
    }
    int pieces = (bits + 29) / 30;
    long wasted = RANGE % (1L << (bits / pieces));
    pieces += wasted > (RANGE - wasted) / pieces ? 1 : 0;
    while (true) {
      long offset = 0;
      for (int i = 0; i < pieces; i++) {
        int count = bits / pieces + (i < pieces - bits % pieces ? 0 : 1);
        offset = offset << count | lowBits(engine, count);
      }
      if (Long.compareUnsigned(offset, size - 1) <= 0) {
        return offset;
      }
    }
  }

  /** MSVC joins chunks of 30 bits into a sample, and then multiplies or takes a remainder. */
  private static long fromChunks(LongSupplier engine, long size, int bits, boolean multiply) {
    int chunks = Math.max(1, (64 - Long.numberOfLeadingZeros(size - 1) + 29) / 30);
    int unused = 64 - Math.min(30 * chunks, bits);
    long top = -1L >>> unused;
    long rejected = size == 0 ? 0 : Long.remainderUnsigned(top - size + 1, size);
    while (true) {
      long sample = 0;
      for (int i = 0; i < chunks; i++) {
        sample = (sample << 30 | lowBits(engine, 30)) & top;
      }
      if (size == 0) {
        return sample;
      }
      if (multiply && Long.compareUnsigned((sample * size) & top, rejected) >= 0) {
        return Bounded.multiplyHigh(sample << unused, size);
      }
      if (!multiply && Long.compareUnsigned(sample, top - rejected) <= 0) {
        return Long.remainderUnsigned(sample, size);
      }
    }
  }

  /** Returns a double from 0 to 1, before any clamping. */
  public static double unit(LongSupplier engine, Dialect dialect) {
    while (true) {
      long low = digitBelow(engine, RANGE);
      long high = digitBelow(engine, RANGE);
      if (!Dialects.truncates(dialect)) {
        return ((double) low + (double) high * (double) RANGE) / ((double) RANGE * (double) RANGE);
      }
      long steps = (low + high * RANGE) / 511;
      if (steps < 1L << 53) {
        return (double) steps * 0x1p-53;
      }
    }
  }

  /** Returns a float from 0 to 1, before any clamping. */
  public static float unitFloat(LongSupplier engine, Dialect dialect) {
    if (Dialects.truncates(dialect)) {
      long steps = digitBelow(engine, 127L << 24) / 127;
      return (float) steps * 0x1p-24f;
    }
    long digit = digitBelow(engine, RANGE);
    return (Dialects.isMsvc(dialect) ? (float) (digit + 1) - 1 : (float) digit) * 0x1p-31f;
  }
}
