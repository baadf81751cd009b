package dev.riffle.random;

import static dev.riffle.random.internal.Bounded.LOW;

import java.util.Arrays;

/**
 * The parameters and the recurrence of each Mersenne Twister, on words that are held in longs.
 * Seeding and state texts use it; the engines have faster loops for their output.
 */
enum TwisterKind {
  NARROW("mt19937", 32, 624, 397, 0x9908b0dfL, 1812433253L),
  WIDE("mt19937_64", 64, 312, 156, 0xb5026f5aa96619e9L, 6364136223846793005L);

  /** The part of a word that a step takes from the later of its two neighbouring words. */
  static final int LOWER = 0x7fffffff;

  final String cppName;
  final int width;
  final int length;
  private final int middle;
  private final long matrix;
  private final long multiplier;

  TwisterKind(String cppName, int width, int length, int middle, long matrix, long multiplier) {
    this.cppName = cppName;
    this.width = width;
    this.length = length;
    this.middle = middle;
    this.matrix = matrix;
    this.multiplier = multiplier;
  }

  long maxWord() {
    return -1L >>> (64 - width);
  }

  TwisterState seeded(long seed) {
    long[] words = new long[length];
    words[0] = seed & maxWord();
    for (int i = 1; i < length; i++) {
      words[i] = (multiplier * (words[i - 1] ^ (words[i - 1] >>> (width - 2))) + i) & maxWord();
    }
    return new TwisterState(this, words, length);
  }

  TwisterState seeded(SeedSequence seeds) {
    int[] q = seeds.generate(624, 306, 317);
    long[] words = new long[length];
    Arrays.setAll(
        words, i -> this == NARROW ? q[i] & LOW : (q[2 * i] & LOW) | (long) q[2 * i + 1] << 32);
    if (isStuck(words)) {
      words[0] = 1L << (width - 1);
    }
    return new TwisterState(this, words, length);
  }

  /** Returns the state that the authors' {@code init_by_array} gives the 32-bit twister. */
  static TwisterState keyed(int[] key) {
    if (key.length == 0) {
      throw new IllegalArgumentException("the key is empty");
    }
    long[] x = NARROW.seeded(19650218).words;
    int mixing = Math.max(x.length, key.length);
    int i = 1;
    for (long step = 0; step < mixing + 623L; step++) {
      long folded = x[i - 1] ^ (x[i - 1] >>> 30);
      int j = (int) (step % key.length);
      x[i] =
          LOW
              & (step < mixing
                  ? (x[i] ^ (1664525 * folded)) + key[j] + j
                  : (x[i] ^ (1566083941 * folded)) - i);
      if (++i == x.length) {
        x[0] = x[i - 1];
        i = 1;
      }
    }
    x[0] = 0x80000000L;
    return new TwisterState(NARROW, x, x.length);
  }

  /** Returns whether all the words that follow these are 0. */
  static boolean isStuck(long[] words) {
    return words[0] >>> 31 == 0 && Arrays.stream(words).skip(1).allMatch(word -> word == 0);
  }

  /**
   * Returns the words that lie some steps before a block. Each step can be undone, which saves an
   * engine from keeping its previous block.
   */
  @SuppressWarnings("UnsafeFinalization") // It takes Enum's finalizer and arraycopy for a hazard.
  long[] rewind(long[] block, int steps) {
    long[] x = new long[steps + length];
    System.arraycopy(block, 0, x, steps, length);
    for (int k = steps - 1; k >= 0; k--) {
      x[k] = untwist(x, k) & ~LOWER;
      x[k + 1] = (x[k + 1] & ~LOWER) | (untwist(x, k) & LOWER);
    }
    if (steps > 0) {
      x[0] |= untwist(x, -1) & LOWER;
    }
    return Arrays.copyOf(x, length);
  }

  /** Returns the upper part of word k and the lower part of the next, from what they became. */
  private long untwist(long[] x, int k) {
    long twisted = x[k + length] ^ x[k + middle];
    long odd = twisted >>> (width - 1);
    return (twisted ^ (-odd & matrix)) << 1 | odd;
  }
}
