package dev.riffle.random;

import dev.riffle.internal.RangeAction;
import dev.riffle.internal.Sizes;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The base class of C++'s two Mersenne Twisters (Matsumoto and Nishimura, 1998). Their output is
 * that of C++, bit for bit, and never changes between releases of Riffle. Bounded methods such as
 * {@link #nextInt(int)} are the JDK's: for C++'s numbers, use a distribution with a {@link
 * Dialect}.
 *
 * <p>A twister is neither cryptographic nor safe for use by several threads at once.
 */
public abstract sealed class MersenneTwister extends JacksonGuard
    implements RandomGenerator, Serializable permits Mt19937, Mt19937_64 {
  private static final long serialVersionUID = 1;
  static final long DEFAULT_SEED = 5489;

  /** About how many words are tempered at a time; they stay in the fastest cache until then. */
  private static final int STRETCH = 3000;

  private final int length;

  /** How many outputs of the present block have been used. */
  int position;

  MersenneTwister(TwisterState state) {
    length = state.words.length;
    position = state.position;
  }

  /** Moves the words on by a block. The block's output is then out of date. */
  abstract void advance();

  /** Tempers the words into the block's output. */
  abstract void temperBlock();

  final void refill() {
    advance();
    temperBlock();
  }

  abstract TwisterState state();

  /** Fills an array as calls of {@link #nextInt()} would. */
  public void nextInts(int[] values) {
    Arrays.setAll(values, i -> nextInt());
  }

  /** Fills an array as calls of {@link #nextLong()} would. */
  public void nextLongs(long[] values) {
    Arrays.setAll(values, i -> nextLong());
  }

  /** Returns an independent engine that will give the same values as this one. */
  public abstract MersenneTwister copy();

  /** Uses up to {@code wanted} words of one block, and returns how many. */
  private int take(long wanted) {
    if (position == length) {
      advance();
      position = 0;
    }
    int count = (int) Math.min(wanted, length - position);
    position += count;
    return count;
  }

  /**
   * Fills an array with raw outputs. The words are copied as they are and tempered there, since one
   * long loop has less to do at its ends than one for each block.
   */
  final void copyOut(Object words, Object target, int size, RangeAction temper) {
    boolean advances = size > length - position;
    for (int from = 0, done = 0; done < size; from = done) {
      while (done < size && done - from < STRETCH) {
        int count = take(size - done);
        System.arraycopy(words, position - count, target, done, count);
        done += count;
      }
      temper.run(from, done);
    }
    if (advances) {
      temperBlock();
    }
  }

  /**
   * Skips raw outputs. As in C++, the time is in proportion to their number.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  public final void discard(long count) {
    long left = Sizes.checkCount(count);
    boolean advances = left > length - position;
    while (left > 0) {
      left -= take(left);
    }
    if (advances) {
      temperBlock();
    }
  }

  /** Returns the state as a dialect's {@code operator<<} writes it. */
  public final String toText(Dialect dialect) {
    return TwisterText.write(state(), dialect);
  }

  /** Returns whether another engine has the same outputs from here on. */
  @Override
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

  @Override
  final String toJson() {
    return toText(Dialect.LIBSTDCXX);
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
