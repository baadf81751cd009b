package dev.riffle.python;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.riffle.random.Mt19937;
import dev.riffle.random.internal.Integers;
import dev.riffle.random.internal.Logarithm;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * NumPy's {@code RandomState}, and so the functions of {@code np.random} after {@code
 * np.random.seed}. What NumPy refuses gets an {@link IllegalArgumentException}, and draws nothing.
 *
 * <pre>{@code
 * var state = new NumpyRandomState(42);
 * long[] digits = state.randint(0, 10, 3); // 6, 3, 7, as in NumPy
 * }</pre>
 */
@SuppressWarnings("serial") // A proxy is stored in its place.
public final class NumpyRandomState extends NumpyMethods {
  private static final long serialVersionUID = 1;

  private final Twister twister;

  /** Creates {@code RandomState(seed)}, of a seed from 0 to 2^32 - 1. */
  public NumpyRandomState(long seed) {
    this(new Twister(new Mt19937(word(seed))));
  }

  /** Creates {@code RandomState([a, b, ...])}, of one or more such numbers. */
  public NumpyRandomState(long[] seed) {
    this(new Twister(Mt19937.fromKey(Arrays.stream(seed).mapToInt(n -> word(n)).toArray())));
  }

  /** Serializers that set the fields call this constructor. */
  private NumpyRandomState() {
    this(0);
  }

  private NumpyRandomState(Twister twister) {
    this.twister = twister;
  }

  private static int word(long seed) {
    if (seed >>> 32 != 0) {
      throw new IllegalArgumentException("the seed is outside 0 to 4294967295: " + seed);
    }
    return (int) seed;
  }

  /** Returns a number from {@code low} up to but not including {@code high}. */
  public long randint(long low, long high) {
    return between(low, high);
  }

  /** Returns {@code size} numbers from {@code low} up to but not including {@code high}. */
  public long[] randint(long low, long high, int size) {
    return between(low, high, size);
  }

  @Override
  public double random() {
    return twister.unit();
  }

  /** Returns an independent generator that will give the same values as this one. */
  @Override
  public NumpyRandomState copy() {
    return new NumpyRandomState(twister.copy());
  }

  @Override
  RandomGenerator draws() {
    return twister.words;
  }

  @Override
  long belowSeveral(long size) {
    long mask = -1L >>> Long.numberOfLeadingZeros(size - 1);
    while (true) {
      long sample = Integers.fits32(size) ? twister.words.nextInt() : twister.words.nextLong();
      if (Long.compareUnsigned(sample & mask, size) < 0) {
        return sample & mask;
      }
    }
  }

  /** Returns a normal value by Marsaglia's polar method, which makes two values at a time. */
  @Override
  double nextNormal() {
    if (twister.hasSpare()) {
      return twister.takeSpare();
    }
    while (true) {
      double a = 2 * random() - 1;
      double b = 2 * random() - 1;
      double square = a * a + b * b;
      if (square < 1 && square != 0) {
        double factor = Math.sqrt(-2 * Logarithm.of(square) / square);
        twister.keepSpare(factor * a);
        return factor * b;
      }
    }
  }

  @Override
  double nextExponential() {
    return -Logarithm.of(1 - random());
  }

  @Override
  int[] distinct(int n, int size) {
    return Arrays.copyOf(permutation(n), size);
  }

  @Override
  String kind() {
    return "NumpyRandomState";
  }

  @Override
  String ownText() {
    return twister.toText();
  }

  @JsonCreator
  static NumpyRandomState fromJson(String text) {
    return new NumpyRandomState(Twister.fromText(text));
  }
}
