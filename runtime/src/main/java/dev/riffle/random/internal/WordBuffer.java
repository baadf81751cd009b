package dev.riffle.random.internal;

/** A reusable array into which bulk operations draw a block of random words. */
public final class WordBuffer {
  /** The most words in a block. */
  public static final int BLOCK = 512;

  /** Allocating this anew would be much of the cost of a job of 1,000 elements. */
  private static final ThreadLocal<long[]> SHARED = ThreadLocal.withInitial(() -> new long[BLOCK]);

  private static final ThreadLocal<int[][]> SHARED_HALVES =
      ThreadLocal.withInitial(() -> new int[2][2 * BLOCK]);

  /**
   * Returns two arrays for up to {@code needed} halves of words, on the terms of the constructor.
   */
  static int[][] halves(RandomSource engine, int needed) {
    return engine.isSplitMix() ? SHARED_HALVES.get() : new int[2][Math.min(needed, 2 * BLOCK)];
  }

  /** The words of the last {@link #refill}. */
  public final long[] raw;

  private final RandomSource engine;

  /** Makes room for up to {@code needed} words at a time. A thread may use one block at a time. */
  public WordBuffer(RandomSource engine, int needed) {
    this.engine = engine;
    // Another engine's words may be secret, and its code may call back into Riffle.
    raw = engine.isSplitMix() ? SHARED.get() : new long[Math.min(needed, BLOCK)];
  }

  /** Puts the engine's next words at the start of {@link #raw}. */
  public void refill(int count) {
    engine.nextLongs(raw, count);
  }
}
