package dev.riffle.random.internal;

import org.jspecify.annotations.Nullable;

/**
 * The source from which Riffle's own code takes random bits. It does not extend {@code
 * RandomGenerator}, which Android lacks before API 35, so a caller's generator is wrapped at the
 * public edge.
 */
public abstract class RandomSource {
  /** This many words take a stream far beyond what any user of it draws. */
  static final long LEAP = (1L << 56) + 1;

  private final boolean splitMix;

  protected RandomSource(boolean splitMix) {
    this.splitMix = splitMix;
  }

  /**
   * Returns whether the words are those of SplitMix64. Such a source never fails and holds no
   * secret, and one of its words can seed a stream that is as good as its own.
   */
  public final boolean isSplitMix() {
    return splitMix;
  }

  public abstract long nextLong();

  public int nextInt() {
    return (int) (nextLong() >>> 32);
  }

  /** Puts the next words at the start of an array. */
  public void nextLongs(long[] words, int count) {
    for (int i = 0; i < count; i++) {
      words[i] = nextLong();
    }
  }

  /** Returns a number from 0 up to but not including a positive bound. */
  public int below(int bound) {
    return below(bound, nextInt());
  }

  /** Returns such a number from a first sample, and draws others if that one is rejected. */
  public final int below(int bound, int sample) {
    long product = Bounded.product(sample, bound);
    return Bounded.isSafe(product, bound) ? (int) (product >>> 32) : retry(bound, product);
  }

  /** Finishes a draw whose first product might have to be rejected. */
  final int retry(int bound, long first) {
    long product = first;
    while (Bounded.rejects(product & Bounded.LOW, bound, 32)) {
      product = Bounded.product(nextInt(), bound);
    }
    return (int) (product >>> 32);
  }

  /** Returns a number below an unsigned bound, where 0 stands for 2^64. */
  public final long below(long bound) {
    long word = nextLong();
    while (Bounded.rejects(word * bound, bound)) {
      word = nextLong();
    }
    return Bounded.scale(word, bound);
  }

  /** Returns a uniform number that is strictly between 0 and 1, and so has a logarithm. */
  public final double openUnit() {
    return ((double) (nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** Returns the next word. A SplitMix source will give it again, and any other has used it up. */
  public long peek() {
    return nextLong();
  }

  /** Moves a SplitMix source to a far part of its stream. Any other source stays as it is. */
  public void leap() {}

  /** Returns the caller's generator that this source wraps, or null. */
  public @Nullable Object generator() {
    return null;
  }
}
