package dev.riffle.random.internal;

import dev.riffle.internal.Mix;

/** A SplitMix64 stream of Riffle's own. */
public final class SplitMixSource extends RandomSource {
  /** Multiples of the increment. C2 vectorizes a loop that loads them, but not one that counts. */
  private static final long[] STEPS = new long[WordBuffer.BLOCK];

  static {
    for (int i = 0; i < STEPS.length; i++) {
      STEPS[i] = (i + 1) * Mix.GAMMA;
    }
  }

  /** The seed plus one increment for each word so far. */
  public long state;

  /** Serializers that set the fields call this constructor. */
  @SuppressWarnings("unused")
  private SplitMixSource() {
    this(0);
  }

  public SplitMixSource(long seed) {
    super(true);
    state = seed;
  }

  @Override
  public long nextLong() {
    state += Mix.GAMMA;
    return Mix.mix(state);
  }

  @Override
  public void nextLongs(long[] words, int count) {
    state = fill(words, 0, count, state);
  }

  /** Fills a range with the words that follow a state, and returns the state after them. */
  public static long fill(long[] words, int from, int to, long state) {
    // JDK 17 vectorizes a loop only if it gives all its arrays the same index.
    int vectorized = from == 0 ? Math.min(to, STEPS.length) : 0;
    for (int i = 0; i < vectorized; i++) {
      words[i] = Mix.mix(state + STEPS[i]);
    }
    long local = state + vectorized * Mix.GAMMA;
    for (int i = from + vectorized; i < to; i++) {
      local += Mix.GAMMA;
      words[i] = Mix.mix(local);
    }
    return local;
  }

  @Override
  public long peek() {
    return Mix.mix(state + Mix.GAMMA);
  }

  @Override
  @SuppressWarnings("ConstantOverflow") // The state wraps at 64 bits.
  public void leap() {
    state += LEAP * Mix.GAMMA;
  }
}
