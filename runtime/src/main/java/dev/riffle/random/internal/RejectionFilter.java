package dev.riffle.random.internal;

import static dev.riffle.random.internal.Bounded.LOW;

/**
 * Turns a block of random words into unbiased numbers below a bound. It drops the 32-bit samples
 * that {@link Bounded#rejects} would drop, and scales the others.
 */
final class RejectionFilter {
  /** A bound up to this rejects fewer than one sample in 64. */
  static final int RARE = 1 << 26;

  private final long bound;
  private final long rejected;
  private final long scale;
  private final int offset;

  /** A sample becomes {@code offset + sample * scale / 2^32}. */
  RejectionFilter(long bound, long scale, int offset) {
    this.bound = bound;
    this.rejected = (1L << 32) % bound;
    this.scale = scale;
    this.offset = offset;
  }

  void fill(int[] target, int from, int to, RandomSource engine) {
    var words = new WordBuffer(engine, (to - from) / 2);
    int at = from;
    while (to - at >= 2) {
      at = block(target, at, Math.min(WordBuffer.BLOCK, (to - at) / 2), words);
    }
    while (at < to) {
      at = put(target, at, engine.nextLong() >>> 32);
    }
  }

  private int block(int[] target, int at, int count, WordBuffer words) {
    words.refill(count);
    long[] raw = words.raw;
    return rejected < RARE ? mostOf(raw, count, target, at) : someOf(raw, count, target, at);
  }

  /** Branches on a rejection, so that no store has to wait for the test of the sample before. */
  private int mostOf(long[] raw, int count, int[] target, int at) {
    int next = at;
    for (int k = 0; k < count; k++) {
      long high = raw[k] >>> 32;
      long low = raw[k] & LOW;
      if (margin(high) < 0) {
        target[next++] = scaled(high);
      }
      if (margin(low) < 0) {
        target[next++] = scaled(low);
      }
    }
    return next;
  }

  private int someOf(long[] raw, int count, int[] target, int at) {
    int next = at;
    for (int k = 0; k < count; k++) {
      next = put(target, next, raw[k] >>> 32);
      next = put(target, next, raw[k] & LOW);
    }
    return next;
  }

  /** Returns the next index without a branch, which large bounds would make hard to predict. */
  private int put(int[] target, int at, long sample) {
    target[at] = scaled(sample);
    return at + (int) (margin(sample) >>> 63);
  }

  /** Returns a number that is negative if a sample is kept. */
  private long margin(long sample) {
    return rejected - 1 - ((sample * bound - bound) & LOW);
  }

  private int scaled(long sample) {
    return offset + (int) ((sample * scale) >>> 32);
  }
}
