package dev.riffle.python;

import static dev.riffle.random.internal.Bounded.LOW;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.riffle.random.internal.Bounded;
import dev.riffle.random.internal.Reals;
import dev.riffle.random.internal.Ziggurat;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * NumPy's {@code PCG64}: 128 bits of state and 64 of output (O'Neill's PCG XSL RR 128/64, 2014).
 *
 * <pre>{@code
 * var engine = new Pcg64(42);
 * engine.advance(1_000_000);
 * long raw = engine.nextLong();
 * }</pre>
 */
public final class Pcg64 extends StoredAsText implements RandomGenerator {
  private static final long serialVersionUID = 1;
  private static final long MULTIPLIER_HIGH = 0x2360ed051fc65da4L;
  private static final long MULTIPLIER_LOW = 0x4385df649fccf645L;
  private static final BigInteger JUMP = join(0x9e3779b97f4a7c15L, 0xf39cc0605cedc835L);
  private static final BigInteger MASK = join(-1, -1);
  private static final long NO_HALF = -1;

  private final NumpySeedSequence seeds;
  private final long incrementHigh;
  private final long incrementLow;
  private long high;
  private long low;

  /** The unused high half of an output. NumPy keeps it here for the generators that share this. */
  private long half = NO_HALF;

  /**
   * Creates {@code PCG64(seed)}.
   *
   * @throws IllegalArgumentException if the seed is negative
   */
  public Pcg64(long seed) {
    this(new NumpySeedSequence(seed));
  }

  /** Creates {@code PCG64(seeds)}. The sequence is shared, for {@link NumpyGenerator#spawn}. */
  public Pcg64(NumpySeedSequence seeds) {
    int[] words = seeds.generateState(8);
    this.seeds = seeds;
    incrementHigh = pair(words, 4) << 1 | pair(words, 6) >>> 63;
    incrementLow = pair(words, 6) << 1 | 1;
    setState(join(pair(words, 0), pair(words, 2)).add(join(incrementHigh, incrementLow)));
    nextLong();
  }

  /** Serializers that set the fields call this constructor. */
  private Pcg64() {
    this(0);
  }

  private Pcg64(long[] numbers, NumpySeedSequence seeds) {
    this.seeds = Objects.requireNonNull(seeds, "seeds");
    high = numbers[0];
    low = numbers[1];
    incrementHigh = numbers[2];
    incrementLow = numbers[3];
    half = numbers[4];
  }

  private long[] numbers() {
    return new long[] {high, low, incrementHigh, incrementLow, half};
  }

  private static long pair(int[] words, int at) {
    return (words[at] & LOW) | (long) words[at + 1] << 32;
  }

  private static BigInteger join(long high, long low) {
    return new BigInteger(1, ByteBuffer.allocate(16).putLong(high).putLong(low).array());
  }

  private void setState(BigInteger state) {
    high = state.shiftRight(64).longValue();
    low = state.longValue();
  }

  /** Returns the bits of {@code random_raw()}. */
  @Override
  public long nextLong() {
    long product = low * MULTIPLIER_LOW;
    long sum = product + incrementLow;
    long carry = ((product & incrementLow) | ((product | incrementLow) & ~sum)) >>> 63;
    long upper = Bounded.multiplyHigh(low, MULTIPLIER_LOW) + low * MULTIPLIER_HIGH + incrementHigh;
    upper += carry + high * MULTIPLIER_LOW;
    high = upper;
    low = sum;
    return Long.rotateRight(upper ^ sum, (int) (upper >>> 58));
  }

  boolean hasHalf() {
    return half != NO_HALF;
  }

  /** Returns the low half of an output, and on the next call its high half. */
  int nextHalf() {
    long word = half;
    half = NO_HALF;
    if (word == NO_HALF) {
      word = nextLong();
      half = word >>> 32;
    }
    return (int) word;
  }

  /** Returns what {@code Generator.standard_normal()} does, on every JDK. */
  @Override
  public double nextGaussian() {
    return Ziggurat.normal(this);
  }

  @Override
  public double nextGaussian(double mean, double stddev) {
    return Reals.gaussian(this, mean, stddev);
  }

  /** Returns what {@code Generator.standard_exponential()} does, on every JDK. */
  @Override
  public double nextExponential() {
    return Ziggurat.exponential(this);
  }

  /** Skips outputs, in a time that follows the number of digits. A negative number goes back. */
  public void advance(long delta) {
    advance(BigInteger.valueOf(delta).and(MASK));
  }

  /**
   * Skips outputs by the method of Brown, "Random Number Generation with Arbitrary Strides", 1994.
   */
  private void advance(BigInteger steps) {
    BigInteger state = join(high, low);
    BigInteger factor = join(MULTIPLIER_HIGH, MULTIPLIER_LOW);
    BigInteger addend = join(incrementHigh, incrementLow);
    for (int bit = 0; bit < steps.bitLength(); bit++) {
      if (steps.testBit(bit)) {
        state = state.multiply(factor).add(addend).and(MASK);
      }
      addend = factor.add(BigInteger.ONE).multiply(addend).and(MASK);
      factor = factor.multiply(factor).and(MASK);
    }
    setState(state);
    half = NO_HALF;
  }

  /**
   * Returns an engine that is about 0.618 of the period ahead, and leaves this one as it is. NumPy
   * gives such an engine unseeded children; here they derive from its state.
   */
  public Pcg64 jumped() {
    var ownSeeds = new NumpySeedSequence(high >>> 32, high & LOW, low >>> 32, low & LOW);
    var ahead = new Pcg64(numbers(), ownSeeds);
    ahead.advance(JUMP);
    return ahead;
  }

  /** Returns an independent engine that will give the same values as this one. */
  @Override
  public Pcg64 copy() {
    return new Pcg64(numbers(), seeds.copy());
  }

  @Override
  String kind() {
    return "Pcg64";
  }

  @Override
  String ownText() {
    return high + " " + low + " " + incrementHigh + " " + incrementLow + " " + half;
  }

  @Override
  NumpySeedSequence sharedState() {
    return seeds;
  }

  static Pcg64 read(String text, NumpySeedSequence seeds) {
    long[] numbers = Arrays.stream(cut(text, " ", 5)).mapToLong(Long::parseLong).toArray();
    if (numbers[3] % 2 == 0 || numbers[4] < NO_HALF || numbers[4] > LOW) {
      throw new IllegalArgumentException("no seed leads to the state " + text);
    }
    return new Pcg64(numbers, seeds);
  }

  @JsonCreator
  static Pcg64 fromJson(String text) {
    String[] pieces = cut(text, ";", 2);
    return read(pieces[0], NumpySeedSequence.fromJson(pieces[1]));
  }
}
