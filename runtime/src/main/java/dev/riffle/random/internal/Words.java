package dev.riffle.random.internal;

import dev.riffle.random.SplitMix64;
import java.util.random.RandomGenerator;

/** Room for a block of random words, and for what is computed from them. */
public final class Words {
  /** The most words in a block. */
  public static final int BLOCK = 512;

  /** Allocating these anew would be a third of the cost of shuffling 1,000 elements. */
  private static final ThreadLocal<long[][]> SHARED =
      ThreadLocal.withInitial(() -> new long[2][BLOCK]);

  private static final ThreadLocal<int[][]> SHARED_HALVES =
      ThreadLocal.withInitial(() -> new int[2][2 * BLOCK]);

  /**
   * Returns two arrays for up to {@code needed} halves of words, on the terms of the constructor.
   */
  static int[][] halves(RandomGenerator engine, int needed) {
    return engine instanceof SplitMix64
        ? SHARED_HALVES.get()
        : new int[2][Math.min(needed, 2 * BLOCK)];
  }

  /**
   * Returns this thread's two arrays of {@link #BLOCK} words, for a caller that must not allocate.
   */
  public static long[][] shared() {
    return SHARED.get();
  }

  /** The words of the last {@link #refill}. */
  public final long[] raw;

  /** Working space of the same length. */
  public final long[] scratch;

  private final RandomGenerator engine;

  /** Makes room for up to {@code needed} words at a time. A thread may use one block at a time. */
  public Words(RandomGenerator engine, int needed) {
    this.engine = engine;
    // Another engine's words may be secret, and its code may call back into Riffle.
    long[][] arrays = engine instanceof SplitMix64 ? shared() : null;
    raw = arrays != null ? arrays[0] : new long[Math.min(needed, BLOCK)];
    scratch = arrays != null ? arrays[1] : new long[raw.length];
  }

  /** Puts the engine's next words at the start of {@link #raw}. */
  public void refill(int count) {
    if (engine instanceof SplitMix64 fast) {
      fast.nextLongs(raw, 0, count);
    } else {
      for (int i = 0; i < count; i++) {
        raw[i] = engine.nextLong();
      }
    }
  }
}
