package dev.riffle.random.internal;

import java.util.Arrays;

/**
 * Fills part of an array with uniform values, by Riffle's own methods. All are exactly unbiased.
 */
public final class BulkDraws {
  /** Several values share a sample while their combinations are at most this many. */
  private static final int SHARED = 1 << 29;

  private static final int BLOCK = 2 * WordBuffer.BLOCK;

  private BulkDraws() {}

  public static void ints(int[] values, int from, int to, int a, int b, RandomSource engine) {
    long size = ((b - a) & Bounded.LOW) + 1;
    if (size == 1) {
      Arrays.fill(values, from, to, a);
    } else if (size <= Math.sqrt(SHARED)) {
      digits(values, from, to, a, (int) size, engine);
    } else {
      new RejectionFilter(size, size, a).fill(values, from, to, engine);
    }
  }

  /**
   * Takes several values from each sample, as its leading digits in base {@code size}
   * (Brackett-Rozinsky and Lemire, "Batched Ranged Random Integer Generation", 2024). One digit is
   * taken from a whole block of samples at a time, which runs as SIMD.
   */
  private static void digits(int[] values, int from, int to, int a, int size, RandomSource engine) {
    int digits = 1;
    long combinations = size;
    // A small base can spare a digit, so that rejections are rare.
    int most = size <= 64 ? RejectionFilter.RARE : SHARED;
    for (; combinations * size <= most; digits++) {
      combinations *= size;
    }
    int[][] halves = WordBuffer.halves(engine, (to - from) / digits + 1);
    int[] samples = halves[0];
    int[] row = halves[1];
    var filter = new RejectionFilter(combinations, 1L << 32, 0);
    for (int at = from; at < to; ) {
      int count = Math.min(samples.length, (to - at - 1) / digits + 1);
      filter.fill(samples, 0, count, engine);
      for (int digit = 0; digit < digits && at < to; digit++) {
        nextDigits(samples, row, count, a, size);
        int taken = Math.min(count, to - at);
        System.arraycopy(row, 0, values, at, taken);
        at += taken;
      }
    }
  }

  /** Finds the high half of each product from 16-bit parts, so that every lane stays an int. */
  private static void nextDigits(int[] samples, int[] row, int count, int a, int size) {
    for (int i = 0; i < count; i++) {
      int x = samples[i];
      row[i] = a + (((x >>> 16) * size + (((x & 0xffff) * size) >>> 16)) >>> 16);
      samples[i] = x * size;
    }
  }

  static void longs(long[] values, int from, int to, long a, long b, RandomSource engine) {
    long size = b - a + 1;
    if (size <= 0 || size > Integer.MAX_VALUE) {
      for (int i = from; i < to; i++) {
        values[i] = a + engine.below(size);
      }
      return;
    }
    int[] offsets = new int[Math.min(to - from, 4 * BLOCK)];
    for (int at = from, count; at < to; at += count) {
      count = Math.min(offsets.length, to - at);
      ints(offsets, 0, count, 0, (int) size - 1, engine);
      for (int i = 0; i < count; i++) {
        values[at + i] = a + offsets[i];
      }
    }
  }

  static void doubles(double[] values, int from, int to, double a, double b, RandomSource engine) {
    var words = new WordBuffer(engine, to - from);
    for (int at = from, count; at < to; at += count) {
      count = Math.min(WordBuffer.BLOCK, to - at);
      words.refill(count);
      for (int i = 0; i < count; i++) {
        values[at + i] = Reals.scale(words.raw[i], a, b);
      }
    }
  }
}
