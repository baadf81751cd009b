package dev.riffle.random;

import dev.riffle.internal.Sizes;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What C++'s two Mersenne Twisters share (Matsumoto and Nishimura, 1998). Their output is that of
 * C++, bit for bit, and never changes between releases of Riffle. Bounded methods such as {@link
 * #nextInt(int)} are the JDK's: for C++'s numbers, use a distribution with a {@link Dialect}.
 *
 * <p>A twister is neither cryptographic nor safe for use by several threads at once.
 */
public abstract sealed class MersenneTwister implements RandomGenerator, Serializable
    permits Mt19937, Mt19937_64 {
  private static final long serialVersionUID = 1;
  static final long DEFAULT_SEED = 5489;

  private final transient int length;

  /** How many outputs of the present block have been used. */
  transient int position;

  MersenneTwister(TwisterState state) {
    length = state.words.length;
    position = state.position;
  }

  /** Moves the words on by a block, and tempers them into its output. */
  abstract void refill();

  abstract TwisterState state();

  /** Fills an array as calls of {@link #nextInt()} would. */
  public void nextInts(int[] values) {
    Arrays.setAll(values, i -> nextInt());
  }

  /** Fills an array as calls of {@link #nextLong()} would. */
  public void nextLongs(long[] values) {
    Arrays.setAll(values, i -> nextLong());
  }

  /** Returns an engine that goes on exactly as this one will, independently of it. */
  public abstract MersenneTwister copy();

  /** Uses up to {@code wanted} outputs of one block, and returns how many. */
  final int take(long wanted) {
    if (position == length) {
      refill();
      position = 0;
    }
    int count = (int) Math.min(wanted, length - position);
    position += count;
    return count;
  }

  /** Copies raw outputs from the array that holds the block's. */
  final void copyOut(Object output, Object target, int size) {
    for (int done = 0, count; done < size; done += count) {
      count = take(size - done);
      System.arraycopy(output, position - count, target, done, count);
    }
  }

  /**
   * Skips raw outputs. As in C++, the time is in proportion to their number.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  public final void discard(long count) {
    long left = Sizes.checkCount(count);
    while (left > 0) {
      left -= take(left);
    }
  }

  /** Returns the state as a dialect's {@code operator<<} writes it. */
  public final String toText(Dialect dialect) {
    return TwisterText.write(state(), dialect);
  }

  /** Returns whether another engine has the same outputs from here on. */
  @Override
  @SuppressWarnings("exports")
  public final boolean equals(@Nullable Object other) {
    return other instanceof MersenneTwister that
        && Arrays.equals(state().essence(), that.state().essence());
  }

  @Override
  public final int hashCode() {
    return Arrays.hashCode(state().essence());
  }

  @Override
  public final String toString() {
    return state().kind.cppName + "(state " + Integer.toHexString(hashCode()) + ")";
  }

  final Object writeReplace() {
    return new TwisterForm(state());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    readObjectNoData();
  }

  private void readObjectNoData() throws InvalidObjectException {
    throw new InvalidObjectException("an engine can be read only through its serial proxy");
  }
}
