package dev.riffle.python;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.riffle.internal.Sizes;
import dev.riffle.random.internal.Logarithm;
import dev.riffle.random.internal.Reals;
import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Python's {@code random.Random}, and so the module {@code random} after {@code random.seed}. What
 * Python refuses gets an {@link IllegalArgumentException}, and draws nothing.
 *
 * <pre>{@code
 * var random = new PythonRandom(42);
 * long roll = random.randint(1, 6); // 6, as in Python
 * }</pre>
 */
@SuppressWarnings("serial") // A proxy is stored in its place.
public final class PythonRandom extends StoredAsText implements RandomGenerator {
  private static final long serialVersionUID = 1;

  /** 4 exp(-1/2) / sqrt(2), for the ratio of uniforms (Kinderman and Monahan, 1977). */
  private static final double RATIO = 0x1.b72cd3f331398p+0;

  private final Twister twister;

  /** Creates {@code Random(seed)}. As in Python, the sign makes no difference. */
  public PythonRandom(long seed) {
    this(BigInteger.valueOf(seed));
  }

  /** Creates {@code Random(seed)} of an integer of any size. */
  public PythonRandom(BigInteger seed) {
    this(new Twister(PythonSeeds.twister(seed)));
  }

  /** Creates {@code Random(seed)} of a {@code str}, which may have no lone surrogate. */
  public PythonRandom(String seed) {
    this(PythonSeeds.utf8(seed));
  }

  /** Creates {@code Random(seed)} of {@code bytes}. */
  public PythonRandom(byte[] seed) {
    this(PythonSeeds.number(seed));
  }

  /** Serializers that set the fields call this constructor. */
  private PythonRandom() {
    this(0);
  }

  private PythonRandom(Twister twister) {
    this.twister = twister;
  }

  /** Returns a double from 0 up to but not including 1. */
  public double random() {
    return twister.unit();
  }

  /** Returns a number of {@code k} random bits, for a {@code k} from 0 to 63. */
  public long getrandbits(int k) {
    if (k < 0 || k > 63) {
      throw new IllegalArgumentException("the number of bits is outside 0 to 63: " + k);
    }
    return PythonIntegers.bits(twister.words, k);
  }

  /** Returns {@code n} random bytes. */
  public byte[] randbytes(int n) {
    byte[] bytes = new byte[Sizes.check(n, Sizes.MAX)];
    long word = 0;
    for (int i = 0; i < n; i++) {
      word = i % 4 == 0 ? getrandbits(8 * Math.min(4, n - i)) : word >>> 8;
      bytes[i] = (byte) word;
    }
    return bytes;
  }

  /** Returns a number from 0 up to but not including {@code stop}. */
  public long randrange(long stop) {
    return randrange(0, stop, 1);
  }

  /** Returns a number from {@code start} up to but not including {@code stop}. */
  public long randrange(long start, long stop) {
    return randrange(start, stop, 1);
  }

  /** Returns an element of {@code range(start, stop, step)}, which may not be empty. */
  public long randrange(long start, long stop, long step) {
    if (step == 0 || (step > 0 ? stop <= start : stop >= start)) {
      throw new IllegalArgumentException(
          "range(" + start + ", " + stop + ", " + step + ") has no elements");
    }
    long last = (step > 0 ? stop - start : start - stop) - 1;
    return start + step * below(Long.divideUnsigned(last, step > 0 ? step : -step) + 1);
  }

  /** Returns a number from {@code a} up to and including {@code b}. */
  public long randint(long a, long b) {
    if (a > b) {
      throw new IllegalArgumentException("there is no number from " + a + " to " + b);
    }
    return a + below(b - a + 1);
  }

  private long below(long size) {
    return PythonIntegers.below(twister.words, size);
  }

  /** Returns an element of a list that is not empty. */
  public <E extends @Nullable Object> E choice(List<? extends E> population) {
    return population.get((int) below(sizeOf(population)));
  }

  /** Returns a new list of {@code k} elements, with repeats. A negative {@code k} acts as 0. */
  public <E extends @Nullable Object> List<E> choices(List<? extends E> population, int k) {
    int n = k > 0 ? sizeOf(population) : 0;
    return SequenceOperations.select(population, k, i -> (int) (random() * n));
  }

  /**
   * Returns a new list of {@code k} elements that are chosen by weight, with repeats. The total
   * must be finite and above 0; nothing else is checked.
   */
  public <E extends @Nullable Object> List<E> choices(
      List<? extends E> population, double[] weights, int k) {
    if (weights.length != population.size()) {
      throw new IllegalArgumentException(
          weights.length + " weights do not fit " + population.size() + " elements");
    }
    double[] sums = SequenceOperations.runningSums(weights);
    double total = sums[sizeOf(population) - 1];
    if (total <= 0 || !Double.isFinite(total)) {
      throw new IllegalArgumentException("the total weight is not finite and above 0: " + total);
    }
    return SequenceOperations.select(
        population, k, i -> SequenceOperations.bisect(sums, random() * total));
  }

  private static int sizeOf(List<?> population) {
    if (population.isEmpty()) {
      throw new IllegalArgumentException("cannot choose from 0 elements");
    }
    return population.size();
  }

  /** Returns a new list of the elements at {@code k} different positions, in the order chosen. */
  public <E extends @Nullable Object> List<E> sample(List<? extends E> population, int k) {
    long[] chosen = sampleRange(population.size(), k);
    return SequenceOperations.select(population, k, i -> (int) chosen[i]);
  }

  /** Returns {@code sample(range(n), k)}, with memory in proportion to {@code k}. */
  public long[] sampleRange(long n, int k) {
    return PythonIntegers.sample(twister.words, Math.max(0, n), k);
  }

  /** Shuffles an array in place. */
  public void shuffle(int[] values) {
    SequenceOperations.shuffleDownTo(1, values, size -> (int) below(size));
  }

  /**
   * Shuffles a list in place.
   *
   * @throws UnsupportedOperationException if the list does not support {@code set}
   */
  public void shuffle(List<?> values) {
    SequenceOperations.shuffle(values, this::shuffle);
  }

  /** Returns a double between two bounds, which may come in either order. */
  public double uniform(double a, double b) {
    return a + (b - a) * random();
  }

  /** Returns a double between two bounds whose density peaks at {@code mode}. */
  public double triangular(double low, double high, double mode) {
    double u = random();
    if (high - low == 0) {
      return low;
    }
    double c = (mode - low) / (high - low);
    return u > c
        ? high + (low - high) * Math.sqrt((1 - u) * (1 - c))
        : low + (high - low) * Math.sqrt(u * c);
  }

  /** Returns a normal value. They are made in pairs, so every second call draws nothing. */
  public double gauss(double mu, double sigma) {
    if (twister.hasSpare()) {
      return mu + twister.takeSpare() * sigma;
    }
    double angle = random() * (2 * Math.PI);
    double radius = Math.sqrt(-2 * Logarithm.of(1 - random()));
    twister.keepSpare(StrictMath.sin(angle) * radius);
    return mu + StrictMath.cos(angle) * radius * sigma;
  }

  /** Returns a normal value by Python's other method, whose bits are the same everywhere. */
  public double normalvariate(double mu, double sigma) {
    while (true) {
      double first = random();
      double second = 1 - random();
      double z = RATIO * (first - 0.5) / second;
      if (z * z / 4 <= -Logarithm.of(second)) {
        return mu + z * sigma;
      }
    }
  }

  /** Returns e to the power of a normal value. As in Python, an overflow is refused once drawn. */
  public double lognormvariate(double mu, double sigma) {
    double power = normalvariate(mu, sigma);
    double value = StrictMath.exp(power);
    if (Double.isInfinite(value) && Double.isFinite(power)) {
      throw new IllegalArgumentException("e to the power of " + power + " is too large");
    }
    return value;
  }

  /** Returns an exponential value whose mean is 1 over {@code lambda}, which may not be 0. */
  public double expovariate(double lambda) {
    if (lambda == 0) {
      throw new IllegalArgumentException("lambda is " + lambda);
    }
    return -Logarithm.of(1 - random()) / lambda;
  }

  /** Returns the bits of {@code getrandbits(32)}. */
  @Override
  public int nextInt() {
    return twister.words.nextInt();
  }

  /** Returns the bits of {@code getrandbits(64)}. */
  @Override
  public long nextLong() {
    return PythonIntegers.bits(twister.words, 64);
  }

  /** Returns {@code random()}. */
  @Override
  public double nextDouble() {
    return random();
  }

  /** Returns {@code gauss(0, 1)}. */
  @Override
  public double nextGaussian() {
    return gauss(0, 1);
  }

  @Override
  public double nextGaussian(double mean, double stddev) {
    return Reals.gaussian(this, mean, stddev);
  }

  /** Returns {@code expovariate(1)}. */
  @Override
  public double nextExponential() {
    return expovariate(1);
  }

  /** Returns an independent generator that will give the same values as this one. */
  @Override
  public PythonRandom copy() {
    return new PythonRandom(twister.copy());
  }

  @Override
  String kind() {
    return "PythonRandom";
  }

  @Override
  String ownText() {
    return twister.toText();
  }

  @JsonCreator
  static PythonRandom fromJson(String text) {
    return new PythonRandom(Twister.fromText(text));
  }
}
