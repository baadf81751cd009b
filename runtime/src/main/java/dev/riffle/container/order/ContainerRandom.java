package dev.riffle.container.order;

import dev.riffle.internal.Mix;
import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import dev.riffle.random.Randomness;
import dev.riffle.random.internal.JdkSource;
import dev.riffle.random.internal.RandomSource;
import dev.riffle.random.internal.Sources;
import dev.riffle.random.internal.SplitMixSource;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The random numbers and the order mode of one container.
 *
 * <p>Adds, removals and picks take their numbers from one main stream. Each traversal and each copy
 * gets a stream of its own, so threads can traverse and copy at once. An <i>inspection</i>, such as
 * {@code toString}, shows a random order but advances no stream.
 */
public final class ContainerRandom extends RandomSource {
  /** Sets a container apart from everything else that derives from the same seed. */
  private static final long DOMAIN = 0x6a09e667f3bcc909L;

  // These flags are the first number of a saved state.
  private static final int ON_ITERATION = 1;
  private static final int RESUMES = 4;

  public final boolean onIteration;

  /**
   * Whether a save holds the generator's state. The save of an unseeded container does not, since a
   * reader could undo the shuffle with it.
   */
  private boolean resumes;

  private long key;

  /** The state of the main SplitMix64 stream, after it has made the word {@link #ahead}. */
  private long state;

  /**
   * The stream's next word, which is made a step early. A slot is then known at once, and the loads
   * that follow a store to it need not wait for two multiplications.
   */
  private long ahead;

  /** The number of streams given out. Threads that only traverse may count at once. */
  private long streams;

  /** The caller's generator, which then provides every random bit of an order. */
  private @Nullable RandomSource supplied;

  /** Serializers that set the fields call this constructor. */
  @SuppressWarnings("unused")
  private ContainerRandom() {
    this(Randomness.seeded(0));
  }

  public ContainerRandom(Randomness randomness) {
    this(randomness, Objects.requireNonNull(randomness, "randomness").isOnIteration());
  }

  /** Creates the random numbers of a source in a given mode, which need not be the source's own. */
  public ContainerRandom(Randomness randomness, boolean onIteration) {
    super(false);
    supplied = Sources.supplied(randomness);
    this.onIteration = onIteration;
    resumes = supplied != null || randomness.seed().isPresent();
    if (supplied == null) {
      key = Mix.mix(Sources.seedOf(randomness) ^ DOMAIN);
    } else {
      key = onIteration ? supplied.nextLong() : 0;
    }
    state = key + Mix.GAMMA;
    ahead = Mix.mix(state);
  }

  private ContainerRandom(ContainerRandom other) {
    super(false);
    onIteration = other.onIteration;
    takeOver(other);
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

  @Override
  public int below(int bound) {
    return supplied != null ? supplied.below(bound) : below(bound, (int) (ownWord() >>> 32));
  }

  /** Returns the slot for an element that joins {@code size} others: one step of Fisher-Yates. */
  public int place(int size) {
    return onIteration ? size : below(size + 1);
  }

  /**
   * Returns an engine for a bulk operation that cannot throw. Returns null if the caller's
   * generator must be used and might throw.
   */
  public @Nullable RandomSource safeEngine() {
    if (supplied == null) {
      return new SplitMixSource(nextLong());
    }
    return supplied.isSplitMix() ? supplied : null;
  }

  /** Returns whether drawing a number might throw, as only a caller's generator can. */
  public boolean mayFail() {
    return supplied != null && !supplied.isSplitMix();
  }

  /** Returns the engine for a bulk operation that can recover if the engine throws. */
  public RandomSource bulkEngine() {
    RandomSource engine = safeEngine();
    return engine != null ? engine : this;
  }

  /** Returns the order of the next traversal, or null if the slots are simply visited in turn. */
  public @Nullable LazyShuffle traversal(int size) {
    if (!onIteration) {
      return null;
    }
    // Threads that only iterate may share a container, whatever generator it was given.
    return new LazyShuffle(
        size,
        supplied != null ? JdkSource.of(Sources.locked(supplied)) : new SplitMixSource(nextSeed()));
  }

  /** Returns the order of an inspection, or null if the slots are simply visited in turn. */
  public @Nullable LazyShuffle inspection(int size, int modCount) {
    return onIteration ? inspectionOrder(size, modCount) : null;
  }

  /**
   * Returns the order of an inspection in either mode. Each value of {@code modCount} gives another
   * order.
   */
  public LazyShuffle inspectionOrder(int size, int modCount) {
    return fixedOrder(size, Mix.derive(streams, modCount));
  }

  /**
   * Makes later inspections unrelated to earlier ones, after a change that no {@code modCount}
   * records.
   */
  public void noteChange() {
    streams++;
  }

  /** Returns an order that depends only on the seed and a label. */
  public LazyShuffle fixedOrder(int size, long label) {
    return new LazyShuffle(size, new SplitMixSource(Mix.derive(~key, label)));
  }

  /** Returns an order that is drawn from the main stream. */
  public LazyShuffle freshOrder(int size) {
    return new LazyShuffle(size, supplied != null ? supplied : new SplitMixSource(nextLong()));
  }

  /** Returns the seed of a new stream. */
  private synchronized long nextSeed() {
    return Mix.derive(key, streams++);
  }

  /** Returns a seed to store in place of the state, which could undo the shuffle. */
  public long storedSeed() {
    return Mix.derive(key + streams, Mix.mix(~state));
  }

  /** Returns the caller's generator, or null. */
  public @Nullable RandomSource supplied() {
    return supplied;
  }

  /** Returns whether a save of the container will make the same choices as the container. */
  public boolean resumes() {
    return resumes;
  }

  /** Returns a source in this mode, from which a container can be made without drawing anything. */
  public Randomness placeholder() {
    return inThisMode(Randomness.seeded(0));
  }

  /** Gives a shuffle-on-insert source the mode that this object has. */
  public Randomness inThisMode(Randomness source) {
    return onIteration ? source.onIteration() : source;
  }

  /** Copies the state of another object of the same mode. */
  public void takeOver(ContainerRandom other) {
    resumes = other.resumes;
    key = other.key;
    state = other.state;
    ahead = other.ahead;
    streams = other.streams;
    supplied = other.supplied;
  }

  /**
   * Returns the random numbers for a snapshot: the same state, with a copy of any caller's
   * generator.
   *
   * @throws IllegalStateException if that generator cannot be copied
   */
  public ContainerRandom forSnapshot() {
    return twinOn(supplied == null ? null : Sources.copyOf(supplied));
  }

  /** Returns a copy of this state that uses another generator in place of the caller's. */
  public ContainerRandom twinOn(@Nullable RandomSource generator) {
    var twin = new ContainerRandom(this);
    twin.supplied = generator;
    return twin;
  }

  /**
   * Returns the random numbers for a copy. They come from the caller's generator, or else from a
   * seed that no other copy gets.
   */
  public ContainerRandom forCopy() {
    var copy = new ContainerRandom(inThisMode(Randomness.seeded(nextSeed())));
    copy.resumes = resumes;
    copy.supplied = supplied;
    return copy;
  }

  /**
   * Returns the random numbers for a copy that has a source of its own. If the mode is the same and
   * the source's generator equals this one's, the copy goes on exactly as the original does.
   *
   * @param changes the number of changes to the original. The given seed may be the one that shaped
   *     its order, so the copy derives a stream which no earlier change can have used.
   */
  public ContainerRandom forCopy(Randomness source, long changes) {
    if (Objects.requireNonNull(source, "randomness").seed().isPresent()) {
      Randomness derived = Randomness.seeded(Mix.derive(Sources.seedOf(source) ^ DOMAIN, changes));
      return new ContainerRandom(source.isOnIteration() ? derived.onIteration() : derived);
    }
    if (source.isOnIteration() != onIteration || supplied == null || source.generator().isEmpty()) {
      return new ContainerRandom(source);
    }
    return twinOn(Sources.of(source));
  }

  /**
   * Adds the mode and the source to a state. A source with no seed or generator gets a new seed.
   */
  public void save(State saved) {
    saved.add((onIteration ? ON_ITERATION : 0) | (resumes ? RESUMES : 0));
    if (resumes) {
      saved.add(key).add(state).add(streams);
    } else {
      saved.add(storedSeed());
    }
    saved.generator = supplied == null ? null : supplied.generator();
  }

  public static ContainerRandom restore(StateReader in) {
    int flags = in.nextInt();
    boolean resumes = (flags & RESUMES) != 0;
    if ((flags & ~(ON_ITERATION | RESUMES)) != 0 || (in.generator() != null && !resumes)) {
      throw new IllegalArgumentException("no container has the flags " + flags);
    }
    long seed = in.nextLong();
    Randomness seeded = Randomness.seeded(seed);
    var random = new ContainerRandom((flags & ON_ITERATION) == 0 ? seeded : seeded.onIteration());
    random.resumes = resumes;
    if (resumes) {
      random.key = seed;
      random.state = in.nextLong();
      random.ahead = Mix.mix(random.state);
      random.streams = in.nextLong();
    }
    random.supplied = in.generator() == null ? null : Sources.wrap(in.generator());
    return random;
  }
}
