package dev.riffle.random;

import static dev.riffle.random.internal.Bounded.LOW;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Arrays;

/**
 * C++'s {@code std::mt19937}. One raw output has 32 bits.
 *
 * <pre>{@code
 * long first = new Mt19937().nextUnsigned(); // 3499211612, as in C++
 * }</pre>
 */
public final class Mt19937 extends MersenneTwister {
  private static final long serialVersionUID = 1;
  private static final int N = 624;
  private static final int M = 397;
  private static final int LAG = N - M;

  private final int[] words = new int[N];
  private final int[] output = new int[N];

  // C2 vectorizes a loop only if all its arrays have the same index, so a refill copies each
  // shifted operand into place. These are 0 wherever they have no operand.
  private final int[] middle = new int[N];
  private final int[] oneLagBack = new int[N];
  private final int[] twoLagsBack = new int[N];

  /** Creates an engine with C++'s default seed, 5489. */
  public Mt19937() {
    this(DEFAULT_SEED);
  }

  /** Creates an engine from the low 32 bits of a seed. */
  public Mt19937(long seed) {
    this(TwisterKind.NARROW.seeded(seed));
  }

  /** Creates an engine from a seed sequence. */
  public Mt19937(SeedSequence seeds) {
    this(TwisterKind.NARROW.seeded(seeds));
  }

  Mt19937(TwisterState state) {
    super(state);
    Arrays.setAll(words, i -> (int) state.words[i]);
    temperBlock();
  }

  /**
   * Creates an engine as {@code init_by_array} does in the authors' C code, which Python and NumPy
   * use. This is not C++'s {@code seed_seq}.
   *
   * @throws IllegalArgumentException if the key is empty
   */
  public static Mt19937 fromKey(int... key) {
    return new Mt19937(TwisterKind.keyed(key));
  }

  /**
   * Reads what a dialect's {@code operator<<} wrote. Any white space may surround the numbers, and
   * a byte-order mark may precede them.
   *
   * @throws IllegalArgumentException if the text has too few or too many numbers, or a bad one
   */
  public static Mt19937 fromText(CharSequence text, Dialect dialect) {
    return new Mt19937(TwisterText.read(TwisterKind.NARROW, text, dialect));
  }

  @JsonCreator
  static Mt19937 fromJson(String text) {
    return fromText(text, Dialect.LIBSTDCXX);
  }

  /** Returns the bits of one raw output. */
  @Override
  public int nextInt() {
    int at = position;
    if (at >= N) {
      refill();
      at = 0;
    }
    position = at + 1;
    return output[at];
  }

  /** Returns one raw output as C++ prints it, from 0 to 4,294,967,295. */
  public long nextUnsigned() {
    return nextInt() & LOW;
  }

  /** Returns two raw outputs, of which the first is the high half. */
  @Override
  public long nextLong() {
    return nextUnsigned() << 32 | nextUnsigned();
  }

  @Override
  public void nextInts(int[] values) {
    copyOut(words, values, values.length, (from, to) -> temper(values, values, from, to));
  }

  @Override
  public Mt19937 copy() {
    return new Mt19937(state());
  }

  @Override
  TwisterState state() {
    return new TwisterState(
        TwisterKind.NARROW,
        Arrays.stream(words).mapToLong(Integer::toUnsignedLong).toArray(),
        position);
  }

  /**
   * From word {@code LAG} on, each new word takes in the new one a lag before it. Unrolled, that is
   * a sum of at most three terms that need only old words, so one long loop does all the twisting.
   */
  @Override
  void advance() {
    int[] x = words;
    int[] next = output;
    System.arraycopy(x, 1, next, 0, N - 1);
    next[N - 1] = twist(x[0], x[1]) ^ x[M];
    System.arraycopy(x, M, middle, 0, LAG);
    for (int i = 0; i < N; i++) {
      x[i] = twist(x[i], next[i]) ^ middle[i];
    }
    System.arraycopy(x, 0, oneLagBack, LAG, N - LAG);
    System.arraycopy(x, 0, twoLagsBack, 2 * LAG, N - 2 * LAG);
    for (int i = LAG; i < N; i++) {
      x[i] ^= oneLagBack[i] ^ twoLagsBack[i];
    }
  }

  @Override
  void temperBlock() {
    temper(words, output, 0, N);
  }

  private static int twist(int word, int next) {
    int y = (word & ~TwisterKind.LOWER) | (next & TwisterKind.LOWER);
    return (y >>> 1) ^ ((next & 1) * 0x9908b0df);
  }

  private static void temper(int[] source, int[] target, int from, int to) {
    for (int i = from; i < to; i++) {
      int z = source[i] ^ (source[i] >>> 11);
      z ^= (z << 7) & 0x9d2c5680;
      z ^= (z << 15) & 0xefc60000;
      target[i] = z ^ (z >>> 18);
    }
  }
}
