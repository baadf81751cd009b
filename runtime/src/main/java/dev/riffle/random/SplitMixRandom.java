package dev.riffle.random;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.riffle.internal.Mix;
import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.json.JsonRefusals;
import dev.riffle.random.internal.Bounded;
import dev.riffle.random.internal.Reals;
import dev.riffle.random.internal.Seeds;
import dev.riffle.random.internal.SplitMixSource;
import dev.riffle.random.internal.Ziggurat;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The engine for games: a {@link Random} that takes no lock, has named child streams, and can be
 * copied and saved. Its {@link #nextLong()} and its children are those of {@link SplitMix64}.
 *
 * <p>It has its own code for every method that {@code Random} has on Android API 26, so one seed
 * gives the same values on every platform. A method that it only inherits from {@code
 * RandomGenerator} needs API 35. It is neither cryptographic nor safe for use by several threads at
 * once.
 *
 * <pre>{@code
 * var dice = new SplitMixRandom(42);
 * int roll = 1 + dice.nextInt(6);
 * SplitMixRandom loot = dice.child("loot");
 * }</pre>
 */
@SuppressWarnings("UnsynchronizedOverridesSynchronized")
public final class SplitMixRandom extends Random {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial")
  private final SplitMixSource source;

  /** Creates an engine whose seed derives from the {@linkplain Randomness#rootSeed root seed}. */
  public SplitMixRandom() {
    this(Seeds.next());
  }

  /** Creates an engine with the outputs of the published algorithm for this seed. */
  public SplitMixRandom(long seed) {
    super(seed);
    source = new SplitMixSource(seed);
  }

  /** Gives this engine the state of a new one with this seed. */
  @Override
  public void setSeed(long seed) {
    // The constructor of Random calls this method before the field is set.
    if (source != null) {
      source.state = seed;
    }
  }

  @Override
  protected int next(int bits) {
    return (int) (nextLong() >>> (64 - bits));
  }

  @Override
  public long nextLong() {
    return source.nextLong();
  }

  @Override
  public long nextLong(long bound) {
    Bounded.check(bound);
    return source.below(bound);
  }

  @Override
  public long nextLong(long origin, long bound) {
    checkRange(origin, bound);
    return origin + source.below(bound - origin);
  }

  /** Returns the high half of the next output. */
  @Override
  public int nextInt() {
    return next(32);
  }

  @Override
  public int nextInt(int bound) {
    Bounded.check(bound);
    return source.below(bound, nextInt());
  }

  @Override
  public int nextInt(int origin, int bound) {
    checkRange(origin, bound);
    int size = bound - origin;
    return origin + (size > 0 ? nextInt(size) : (int) source.below(size & Bounded.LOW));
  }

  @Override
  public boolean nextBoolean() {
    return nextLong() < 0;
  }

  @Override
  public float nextFloat() {
    return (float) next(24) * 0x1p-24f;
  }

  @Override
  public double nextDouble() {
    return Reals.unit(nextLong());
  }

  @Override
  public double nextDouble(double bound) {
    return nextDouble(0, bound);
  }

  @Override
  public double nextDouble(double origin, double bound) {
    checkRange(origin, bound);
    return Reals.scale(nextLong(), origin, bound);
  }

  /** Fills an array with eight bytes from each output, the lowest first. */
  @Override
  public void nextBytes(byte[] bytes) {
    long word = 0;
    for (int i = 0; i < bytes.length; i++) {
      word = i % 8 == 0 ? nextLong() : word >>> 8;
      bytes[i] = (byte) word;
    }
  }

  @Override
  public double nextGaussian() {
    return Ziggurat.normal(source);
  }

  @Override
  public double nextGaussian(double mean, double stddev) {
    return mean + Reals.checkDeviation(stddev) * nextGaussian();
  }

  @Override
  public double nextExponential() {
    return Ziggurat.exponential(source);
  }

  @Override
  public IntStream ints() {
    return ints(Long.MAX_VALUE);
  }

  @Override
  public IntStream ints(long count) {
    return OrderedStreams.ints(count, this::nextInt);
  }

  @Override
  public IntStream ints(int origin, int bound) {
    return ints(Long.MAX_VALUE, origin, bound);
  }

  @Override
  public IntStream ints(long count, int origin, int bound) {
    checkRange(origin, bound);
    return OrderedStreams.ints(count, () -> nextInt(origin, bound));
  }

  @Override
  public LongStream longs() {
    return longs(Long.MAX_VALUE);
  }

  @Override
  public LongStream longs(long count) {
    return OrderedStreams.longs(count, this::nextLong);
  }

  @Override
  public LongStream longs(long origin, long bound) {
    return longs(Long.MAX_VALUE, origin, bound);
  }

  @Override
  public LongStream longs(long count, long origin, long bound) {
    checkRange(origin, bound);
    return OrderedStreams.longs(count, () -> nextLong(origin, bound));
  }

  @Override
  public DoubleStream doubles() {
    return doubles(Long.MAX_VALUE);
  }

  @Override
  public DoubleStream doubles(long count) {
    return OrderedStreams.doubles(count, this::nextDouble);
  }

  @Override
  public DoubleStream doubles(double origin, double bound) {
    return doubles(Long.MAX_VALUE, origin, bound);
  }

  @Override
  public DoubleStream doubles(long count, double origin, double bound) {
    checkRange(origin, bound);
    return OrderedStreams.doubles(count, () -> nextDouble(origin, bound));
  }

  private static void checkRange(long origin, long bound) {
    if (origin >= bound) {
      throw emptyRange(origin, bound);
    }
  }

  private static void checkRange(double origin, double bound) {
    if (origin >= bound) {
      throw emptyRange(origin, bound);
    }
    Reals.check(origin, bound, null);
  }

  private static IllegalArgumentException emptyRange(Number origin, Number bound) {
    return new IllegalArgumentException(
        "there is no value from " + origin + " up to but not including " + bound);
  }

  /** Returns an independent engine that will give the same values as this one. */
  public SplitMixRandom copy() {
    return new SplitMixRandom(source.state);
  }

  /**
   * Returns an engine that depends only on this one's state and a key, and is unrelated to this one
   * and to its other children. This engine stays as it is.
   */
  public SplitMixRandom child(long key) {
    return new SplitMixRandom(Mix.child(source.state, key));
  }

  /**
   * Returns a child engine as {@link #child(long)} does, but for a name. Names with equal hash
   * codes still give unrelated children.
   */
  public SplitMixRandom child(String name) {
    return new SplitMixRandom(Mix.child(source.state, name));
  }

  /** Returns whether another engine of this class has the same state. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SplitMixRandom engine && engine.source.state == source.state;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(source.state);
  }

  @Override
  public String toString() {
    return "SplitMixRandom(" + source.state + ")";
  }

  /** Returns the state as a decimal number, which is also that of an equal {@link SplitMix64}. */
  @JsonValue
  public String toText() {
    return Long.toString(source.state);
  }

  /**
   * Reads what {@link #toText} wrote. Any white space may surround the number, and a byte-order
   * mark may precede it.
   *
   * @throws IllegalArgumentException unless the text is one number of 64 bits
   */
  public static SplitMixRandom fromText(CharSequence text) {
    return new SplitMixRandom(SplitMixText.parse(text));
  }

  @JsonCreator
  static SplitMixRandom fromJson(String text) {
    return fromText(text);
  }

  private Object writeReplace() {
    return new RandomForm("SplitMixRandom", out -> out.writeLong(source.state));
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialProxy.required(this);
  }

  /** Keeps Jackson from passing over a property, which would leave the default in its place. */
  @JsonAnySetter
  @SuppressWarnings("DoNotCallSuggester")
  void refuseProperty(String name, Object value) {
    throw JsonRefusals.misreading(this, name);
  }
}
