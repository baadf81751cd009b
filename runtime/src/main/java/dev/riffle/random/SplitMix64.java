package dev.riffle.random;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.riffle.internal.Mix;
import dev.riffle.internal.Sizes;
import dev.riffle.random.internal.Bounded;
import dev.riffle.random.internal.GeneratorSource;
import dev.riffle.random.internal.Reals;
import dev.riffle.random.internal.Seeds;
import dev.riffle.random.internal.SplitMixSource;
import dev.riffle.random.internal.Ziggurat;
import java.io.Serializable;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The default engine: 64 bits of state, a period of 2^64, and a jump of any length in constant time
 * (Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators", 2014).
 *
 * <p>It is neither cryptographic nor safe for use by several threads at once.
 *
 * <pre>{@code
 * var engine = new SplitMix64(42);
 * int roll = 1 + engine.nextInt(6);
 * SplitMix64 forTask = engine.child(7);
 * }</pre>
 */
public final class SplitMix64 extends JacksonGuard implements RandomGenerator, Serializable {
  private static final long serialVersionUID = 1;

  /** The seed plus one increment for each output so far. */
  private long state;

  /** Creates an engine whose seed derives from the {@linkplain Randomness#rootSeed root seed}. */
  public SplitMix64() {
    this(Seeds.next());
  }

  /** Creates an engine with the outputs of the published algorithm for this seed. */
  public SplitMix64(long seed) {
    state = seed;
  }

  @Override
  public long nextLong() {
    state += Mix.GAMMA;
    return Mix.mix(state);
  }

  /** Returns the high half of the next output. */
  @Override
  public int nextInt() {
    return (int) (nextLong() >>> 32);
  }

  @Override
  public int nextInt(int bound) {
    Bounded.check(bound);
    return GeneratorSource.below(this, bound);
  }

  @Override
  public long nextLong(long bound) {
    Bounded.check(bound);
    return GeneratorSource.below(this, bound);
  }

  /** Gives the same values on every JDK, which the inherited method does not. */
  @Override
  public double nextGaussian() {
    return Ziggurat.normal(this);
  }

  @Override
  public double nextGaussian(double mean, double stddev) {
    return Reals.gaussian(this, mean, stddev);
  }

  /** Gives the same values on every JDK, which the inherited method does not. */
  @Override
  public double nextExponential() {
    return Ziggurat.exponential(this);
  }

  /** Fills an array as calls of {@link #nextInt()} would. */
  public void nextInts(int[] values) {
    long local = state;
    for (int i = 0; i < values.length; i++) {
      local += Mix.GAMMA;
      values[i] = (int) (Mix.mix(local) >>> 32);
    }
    state = local;
  }

  /** Fills an array as calls of {@link #nextLong()} would. */
  public void nextLongs(long[] values) {
    nextLongs(values, 0, values.length);
  }

  /**
   * Fills an array from {@code from} up to but not including {@code to}.
   *
   * @throws IndexOutOfBoundsException if the range is not within the array
   */
  public void nextLongs(long[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    state = SplitMixSource.fill(values, from, to, state);
  }

  /**
   * Skips outputs, in constant time.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  public void discard(long count) {
    state += Sizes.checkCount(count) * Mix.GAMMA;
  }

  /** Returns an independent engine that will give the same values as this one. */
  public SplitMix64 copy() {
    return new SplitMix64(state);
  }

  /**
   * Returns an engine that depends only on this one's state and a key, and is unrelated to this one
   * and to its other children. This engine stays as it is.
   */
  public SplitMix64 child(long key) {
    return new SplitMix64(Mix.child(state, key));
  }

  /**
   * Returns a child engine as {@link #child(long)} does, but for a name. Names with equal hash
   * codes still give unrelated children.
   */
  public SplitMix64 child(String name) {
    return new SplitMix64(Mix.child(state, name));
  }

  /** Returns whether another engine has the same state. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SplitMix64 engine && engine.state == state;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(state);
  }

  @Override
  public String toString() {
    return "SplitMix64(" + state + ")";
  }

  /**
   * Returns the state as a decimal number. JSON has it as text, since many readers round 64 bits.
   */
  public String toText() {
    return Long.toString(state);
  }

  /**
   * Reads what {@link #toText} wrote. Any white space may surround the number, and a byte-order
   * mark may precede it.
   *
   * @throws IllegalArgumentException unless the text is one number of 64 bits
   */
  public static SplitMix64 fromText(CharSequence text) {
    return new SplitMix64(SplitMixText.parse(text));
  }

  @Override
  String toJson() {
    return toText();
  }

  @JsonCreator
  static SplitMix64 fromJson(String text) {
    return fromText(text);
  }

  /**
   * Returns the serialization proxy. The first release stored the field itself, and such streams
   * still open.
   */
  private Object writeReplace() {
    return new RandomForm("SplitMix64", out -> out.writeLong(state));
  }
}
