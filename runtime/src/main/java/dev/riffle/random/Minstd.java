package dev.riffle.random;

import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.Sizes;
import dev.riffle.random.internal.Bounded;
import dev.riffle.random.internal.MinstdBits;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The base class of C++'s two minimal standard engines (Park and Miller, 1988). Their output is
 * that of C++, bit for bit, and never changes between releases of Riffle.
 *
 * <p>The period is only 2^31 - 2, so use them for ports and not for new work. They are neither
 * cryptographic nor safe for use by several threads at once.
 */
public abstract sealed class Minstd extends JacksonGuard implements RandomGenerator, Serializable
    permits MinstdRand0, MinstdRand {
  private static final long serialVersionUID = 1;
  private static final long MODULUS = Integer.MAX_VALUE;
  private static final Pattern TEXT =
      Pattern.compile("[\\p{IsWhite_Space}\\x{FEFF}]*+([0-9]{1,18})\\p{IsWhite_Space}*+");

  private final int multiplier;

  /** The last output. */
  long state;

  Minstd(int multiplier, long seed) {
    this.multiplier = multiplier;
    state = Math.max(1, Long.remainderUnsigned(seed, MODULUS));
  }

  static long narrowed(long seed, Dialect dialect) {
    return switch (dialect) {
      case LIBSTDCXX, LIBCXX -> seed;
      default -> seed & Bounded.LOW;
    };
  }

  static long seedOf(SeedSequence seeds) {
    return seeds.generate(4, 1, 2)[3] & Bounded.LOW;
  }

  static long parse(String text) {
    Matcher number = TEXT.matcher(text);
    long parsed = number.matches() ? Long.parseLong(number.group(1)) : 0;
    if (parsed < 1 || parsed >= MODULUS) {
      throw new IllegalArgumentException(
          String.format(
              "the state text \"%.40s\" is not one number from 1 to %s", text, MODULUS - 1));
    }
    return parsed;
  }

  /** Returns one raw output, from 1 to 2,147,483,646. */
  public final long nextUnsigned() {
    state = state * multiplier % MODULUS;
    return state;
  }

  /** Returns 32 unbiased bits, from two raw outputs or more. */
  @Override
  public final int nextInt() {
    return (int)
        (MinstdBits.lowBits(this::nextUnsigned, 16) << 16
            | MinstdBits.lowBits(this::nextUnsigned, 16));
  }

  /** Returns 64 unbiased bits, from four raw outputs or more. */
  @Override
  public final long nextLong() {
    return (long) nextInt() << 32 | (nextInt() & Bounded.LOW);
  }

  /**
   * Skips raw outputs, in logarithmic time.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  public final void discard(long count) {
    long power = multiplier;
    for (long left = Sizes.checkCount(count); left > 0; left >>>= 1) {
      state = (left & 1) == 0 ? state : state * power % MODULUS;
      power = power * power % MODULUS;
    }
  }

  /** Returns an independent engine that will give the same values as this one. */
  public abstract Minstd copy();

  /** Returns the state as {@code operator<<} writes it, which is the same in every dialect. */
  public final String toText(Dialect dialect) {
    Objects.requireNonNull(dialect, "dialect");
    return toJson();
  }

  @Override
  final String toJson() {
    return Long.toString(state);
  }

  /** Returns whether another engine has the same outputs from here on. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Minstd that && that.multiplier == multiplier && that.state == state;
  }

  @Override
  public final int hashCode() {
    return 31 * multiplier + (int) state;
  }

  @Override
  public final String toString() {
    return kind() + "(" + state + ")";
  }

  /** Returns the name of the class, as the stored form has it even if a tool renames the class. */
  private String kind() {
    return this instanceof MinstdRand ? "MinstdRand" : "MinstdRand0";
  }

  final Object writeReplace() {
    return new RandomForm(kind(), out -> out.writeText(toJson()));
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialProxy.required(this);
  }

  private void readObjectNoData() throws InvalidObjectException {
    throw SerialProxy.required(this);
  }
}
