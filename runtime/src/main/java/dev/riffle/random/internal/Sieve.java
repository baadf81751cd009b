package dev.riffle.random.internal;

import static dev.riffle.internal.Bounded.LOW;

import dev.riffle.internal.Bounded;
import java.util.random.RandomGenerator;

/**
 * Keeps the 32-bit samples that {@link Bounded#rejects} would keep for a bound, and scales them.
 */
final class Sieve {
  private final long bound;
  private final long rejected;
  private final long scale;
  private final int offset;

  /** A sample becomes {@code offset + sample * scale / 2^32}. */
  Sieve(long bound, long scale, int offset) {
    this.bound = bound;
    this.rejected = (1L << 32) % bound;
    this.scale = scale;
    this.offset = offset;
  }

  void fill(int[] target, int from, int to, RandomGenerator engine) {
    var words = new Words(engine, (to - from) / 2);
    int at = from;
    while (to - at >= 2) {
      at = block(target, at, Math.min(Words.BLOCK, (to - at) / 2), words);
    }
    while (at < to) {
      at = put(target, at, engine.nextLong() >>> 32);
    }
  }

  private int block(int[] target, int at, int count, Words words) {
    words.refill(count);
    long[] raw = words.raw;
    int next = at;
    for (int k = 0; k < count; k++) {
      next = put(target, next, raw[k] >>> 32);
      next = put(target, next, raw[k] & LOW);
    }
    return next;
  }

  /** Returns the next index without a branch, which large bounds would make hard to predict. */
  private int put(int[] target, int at, long sample) {
    target[at] = offset + (int) ((sample * scale) >>> 32);
    return at + (int) ((rejected - 1 - ((sample * bound - bound) & LOW)) >>> 63);
  }
}
