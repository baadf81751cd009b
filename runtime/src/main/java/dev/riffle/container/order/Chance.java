package dev.riffle.container.order;

import dev.riffle.internal.Bounded;
import dev.riffle.internal.Mix;
import dev.riffle.internal.Seeds;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.internal.Engines;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A container's source of chance, and its order mode. Changes and picks take from one stream.
 * Traversals and copies have streams of their own, so that threads can share them, and an
 * inspection such as {@code toString} advances nothing.
 */
public final class Chance implements RandomGenerator {
  /** Sets a container apart from everything else that derives from the same seed. */
  private static final long DOMAIN = 0x6a09e667f3bcc909L;

  private static final VarHandle STREAMS = streamCounter();

  public final boolean onIteration;

  private final long key;

  /** The state of a SplitMix64 stream, once it has made {@link #ahead}. */
  private long state;

  /**
   * The stream's next word, which is made a step early. A slot is then known at once, and the loads
   * that follow a store to it need not wait for two multiplications.
   */
  private long ahead;

  /** The number of streams given out. Threads that only traverse may count at once. */
  private long streams;

  /** The caller's generator, which then provides every random bit of an order. */
  private @Nullable RandomGenerator supplied;

  /** Is for serializers that set the fields. */
  @SuppressWarnings("unused")
  private Chance() {
    this(Randomness.seeded(0));
  }

  public Chance(Randomness randomness) {
    onIteration = Objects.requireNonNull(randomness, "randomness").isOnIteration();
    supplied = randomness.generator().orElse(null);
    if (supplied == null) {
      OptionalLong seed = randomness.seed();
      key = Mix.mix((seed.isPresent() ? seed.getAsLong() : Seeds.next()) ^ DOMAIN);
    } else {
      key = onIteration ? supplied.nextLong() : 0;
    }
    state = key + Mix.GAMMA;
    ahead = Mix.mix(state);
  }

  private static VarHandle streamCounter() {
    try {
      return MethodHandles.lookup().findVarHandle(Chance.class, "streams", long.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the field streams is missing", e);
    }
  }

  @Override
  public long nextLong() {
    return supplied != null ? supplied.nextLong() : ownWord();
  }

  @Override
  public int nextInt() {
    return supplied != null ? supplied.nextInt() : (int) (ownWord() >>> 32);
  }

  private long ownWord() {
    long word = ahead;
    state += Mix.GAMMA;
    ahead = Mix.mix(state);
    return word;
  }

  /** Returns a number from 0 up to but not including a positive bound. */
  public int below(int bound) {
    return supplied != null
        ? Bounded.below(supplied, bound)
        : Bounded.below(this, bound, (int) (ownWord() >>> 32));
  }

  /** Returns the slot for an element that joins {@code size} others: one step of Fisher-Yates. */
  public int place(int size) {
    return onIteration ? size : below(size + 1);
  }

  /**
   * Returns the places for the slots from {@code from} up to {@code to}, to be asked for in turn.
   * Asking cannot fail: the caller's generator, which might, gives them all now.
   */
  public IntUnaryOperator places(int from, int to) {
    if (supplied == null) {
      return this::place;
    }
    int[] places = IntStream.range(from, to).map(this::place).toArray();
    return slot -> places[slot - from];
  }

  /** Returns an engine for a long job, or null if only one that might fail will do. */
  public @Nullable SplitMix64 safeEngine() {
    if (supplied == null) {
      return new SplitMix64(nextLong());
    }
    return supplied instanceof SplitMix64 engine ? engine : null;
  }

  /** Returns the order of the next traversal, or null for that of the storage. */
  public @Nullable LazyShuffle traversal(int size) {
    if (!onIteration) {
      return null;
    }
    // Threads that only iterate may share a container, whatever generator it was given.
    return new LazyShuffle(
        size, supplied != null ? Engines.shared(supplied) : new SplitMix64(nextSeed()));
  }

  /** Returns an order to show the elements in, or null for that of the storage. */
  public @Nullable LazyShuffle inspection(int size, int modCount) {
    return onIteration ? fixedOrder(size, Mix.derive(streams, modCount)) : null;
  }

  /** Returns an order that depends only on the seed and a label. */
  public LazyShuffle fixedOrder(int size, long label) {
    return new LazyShuffle(size, new SplitMix64(Mix.derive(~key, label)));
  }

  /** Returns an order from the stream of changes. */
  public LazyShuffle freshOrder(int size) {
    return new LazyShuffle(size, supplied != null ? supplied : new SplitMix64(nextLong()));
  }

  /** Returns the seed of a new stream. */
  public long nextSeed() {
    return Mix.derive(key, (long) STREAMS.getAndAdd(this, 1L));
  }

  /** Returns a seed to store in place of the state, which could undo the shuffle. */
  public long storedSeed() {
    return Mix.derive(key + streams, Mix.mix(~state));
  }

  /** Returns the caller's generator, or null. */
  public @Nullable RandomGenerator supplied() {
    return supplied;
  }

  /** Goes on with the caller's generator, and takes nothing from it yet. */
  public void resume(@Nullable RandomGenerator generator) {
    supplied = generator;
  }
}
