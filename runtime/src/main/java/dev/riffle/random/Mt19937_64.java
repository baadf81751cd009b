package dev.riffle.random;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Arrays;

/**
 * C++'s {@code std::mt19937_64}. One raw output has 64 bits.
 *
 * <pre>{@code
 * long raw = new Mt19937_64(42).nextLong();
 * }</pre>
 */
public final class Mt19937_64 extends MersenneTwister {
  private static final long serialVersionUID = 1;
  private static final int N = 312;
  private static final int HALF = N / 2;

  private final long[] words = new long[N];
  private final long[] output = new long[N];

  // Shifted operands, as in Mt19937. The middle word is half a block on, so one lag back is all.
  private final long[] middle = new long[N];
  private final long[] halfBack = new long[N];

  /** Creates an engine with C++'s default seed, 5489. */
  public Mt19937_64() {
    this(DEFAULT_SEED);
  }

  /** Creates an engine from a seed. */
  public Mt19937_64(long seed) {
    this(TwisterKind.WIDE.seeded(seed));
  }

  /** Creates an engine from a seed sequence. */
  public Mt19937_64(SeedSequence seeds) {
    this(TwisterKind.WIDE.seeded(seeds));
  }

  Mt19937_64(TwisterState state) {
    super(state);
    Arrays.setAll(words, i -> state.words[i]);
    temperBlock();
  }

  /**
   * Reads what a dialect's {@code operator<<} wrote, as {@link Mt19937#fromText} does.
   *
   * @throws IllegalArgumentException if the text has too few or too many numbers, or a bad one
   */
  public static Mt19937_64 fromText(CharSequence text, Dialect dialect) {
    return new Mt19937_64(TwisterText.read(TwisterKind.WIDE, text, dialect));
  }

  @JsonCreator
  static Mt19937_64 fromJson(String text) {
    return fromText(text, Dialect.LIBSTDCXX);
  }

  /** Returns the bits of one raw output. {@link Long#toUnsignedString} prints it as C++ does. */
  @Override
  public long nextLong() {
    int at = position;
    if (at >= N) {
      refill();
      at = 0;
    }
    position = at + 1;
    return output[at];
  }

  /** Returns the high half of one raw output. */
  @Override
  public int nextInt() {
    return (int) (nextLong() >>> 32);
  }

  @Override
  public void nextLongs(long[] values) {
    copyOut(words, values, values.length, (from, to) -> temper(values, values, from, to));
  }

  @Override
  public Mt19937_64 copy() {
    return new Mt19937_64(state());
  }

  @Override
  TwisterState state() {
    return new TwisterState(TwisterKind.WIDE, words.clone(), position);
  }

  @Override
  void advance() {
    long[] x = words;
    long[] next = output;
    System.arraycopy(x, 1, next, 0, N - 1);
    next[N - 1] = twist(x[0], x[1]) ^ x[HALF];
    System.arraycopy(x, HALF, middle, 0, HALF);
    for (int i = 0; i < N; i++) {
      x[i] = twist(x[i], next[i]) ^ middle[i];
    }
    System.arraycopy(x, 0, halfBack, HALF, HALF);
    for (int i = HALF; i < N; i++) {
      x[i] ^= halfBack[i];
    }
  }

  @Override
  void temperBlock() {
    temper(words, output, 0, N);
  }

  private static long twist(long word, long next) {
    long y = (word & ~TwisterKind.LOWER) | (next & TwisterKind.LOWER);
    return (y >>> 1) ^ ((next << 63 >> 63) & 0xb5026f5aa96619e9L);
  }

  private static void temper(long[] source, long[] target, int from, int to) {
    for (int i = from; i < to; i++) {
      long z = source[i] ^ ((source[i] >>> 29) & 0x5555555555555555L);
      z ^= (z << 17) & 0x71d67fffeda60000L;
      z ^= (z << 37) & 0xfff7eee000000000L;
      target[i] = z ^ (z >>> 43);
    }
  }
}
