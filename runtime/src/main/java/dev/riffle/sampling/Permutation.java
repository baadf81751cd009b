package dev.riffle.sampling;

import dev.riffle.internal.Mix;
import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import dev.riffle.internal.serial.SaveForm;
import dev.riffle.random.JacksonGuard;
import dev.riffle.random.internal.SplitMixSource;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A random order of the numbers from 0 to a size less one, in constant memory whatever the size.
 * Any position takes constant expected time, so threads or machines can each work on their own.
 *
 * <p>It is immutable, and <b>frozen</b>: a size and a seed give the same order in every release. It
 * is not cryptographic.
 *
 * <pre>{@code
 * Permutation order = Permutation.of(1_000_000_000_000L, 42);
 * long first = order.at(0);
 * long back = order.indexOf(first); // 0
 * }</pre>
 */
public final class Permutation extends JacksonGuard implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * Up to this size the permutation is a shuffled array, since a Feistel network would be
   * measurably uneven.
   */
  private static final int MAX_SHUFFLED = 256;

  private final long size;
  private final long seed;
  private final byte[] shuffled;

  @SuppressWarnings("serial")
  private final @Nullable Feistel network;

  /** Serializers that set the fields call this constructor. */
  @SuppressWarnings("unused")
  private Permutation() {
    this(0, 0);
  }

  private Permutation(long size, long seed) {
    this.size = size;
    this.seed = seed;
    var engine = new SplitMixSource(Mix.derive(seed, size));
    network = size > MAX_SHUFFLED ? Feistel.of(size, engine) : null;
    shuffled = new byte[network == null ? (int) size : 0];
    // The tuned shuffle may change between releases, so this has its own.
    for (int i = 0; i < shuffled.length; i++) {
      int place = (int) Long.remainderUnsigned(engine.nextLong(), i + 1L);
      shuffled[i] = shuffled[place];
      shuffled[place] = (byte) i;
    }
  }

  /**
   * Returns the permutation of a size for a seed. Neighbouring seeds and sizes give unrelated ones.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public static Permutation of(long size, long seed) {
    if (size < 0) {
      throw new IllegalArgumentException("size is negative: " + size);
    }
    return new Permutation(size, seed);
  }

  /** Returns the number of values. */
  public long size() {
    return size;
  }

  /**
   * Returns the value at a position.
   *
   * @throws IndexOutOfBoundsException if the position is negative or not below the size
   */
  public long at(long index) {
    Objects.checkIndex(index, size);
    return network != null ? network.forward(index) : shuffled[(int) index] & 0xff;
  }

  /**
   * Returns the position of a value.
   *
   * @throws IndexOutOfBoundsException if the value is negative or not below the size
   */
  public long indexOf(long value) {
    Objects.checkIndex(value, size);
    if (network != null) {
      return network.backward(value);
    }
    int index = 0;
    while (shuffled[index] != (byte) value) {
      index++;
    }
    return index;
  }

  /** Returns the values in order. Skipping takes linear time: see {@link #stream(long, long)}. */
  public LongStream stream() {
    return stream(0, size);
  }

  /**
   * Returns the values at the positions from {@code from} up to but not including {@code to}. It
   * starts in constant time, so a job can resume, or share the positions out.
   *
   * @throws IndexOutOfBoundsException if the range is not within the size
   */
  public LongStream stream(long from, long to) {
    Objects.checkFromToIndex(from, to, size);
    return LongStream.range(from, to).map(this::at);
  }

  /** Returns whether another permutation has this size and seed. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Permutation that && that.size == size && that.seed == seed;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(Mix.derive(seed, size));
  }

  @Override
  public String toString() {
    return "Permutation.of(" + size + ", " + seed + ")";
  }

  static SavedClass<Permutation> saved() {
    return new SavedClass<>(
        "Permutation", Permutation.class, Permutation::save, Permutation::restore);
  }

  private Save save() {
    return new Save("Permutation", new State(0).add(size).add(seed));
  }

  private static Permutation restore(Save save) {
    StateReader in = save.readState();
    return of(in.nextLong(), in.nextLong());
  }

  private Object writeReplace() {
    return new SaveForm(SamplingSaver.INSTANCE, save());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialProxy.required(this);
  }
}
