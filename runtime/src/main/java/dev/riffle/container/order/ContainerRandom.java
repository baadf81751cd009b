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
 * A container's source of chance, and its order mode. Changes and picks take from one stream.
 * Traversals and copies have streams of their own, so that threads can share them, and an
 * inspection such as {@code toString} advances nothing.
 */
public final class ContainerRandom extends RandomSource {
  /** Sets a container apart from everything else that derives from the same seed. */
  private static final long DOMAIN = 0x6a09e667f3bcc909L;

  // These flags are the first number of a saved state.
  private static final int ON_ITERATION = 1;
  private static final int RESUMES = 4;

  public final boolean onIteration;

  /**
   * Whether the stored form has the state. That of an unseeded container could undo its shuffle.
   */
  private boolean resumes;

  private long key;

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
  private @Nullable RandomSource supplied;

  /** Is for serializers that set the fields. */
  @SuppressWarnings("unused")
  private ContainerRandom() {
    this(Randomness.seeded(0));
  }

  public ContainerRandom(Randomness randomness) {
    this(randomness, Objects.requireNonNull(randomness, "randomness").isOnIteration());
  }

  /** Creates the chance of a source in a mode, which need not be the source's own. */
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

  /** Returns an engine for a long job, or null if only one that might fail will do. */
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

  /** Returns the engine for a long job that may fail. */
  public RandomSource bulkEngine() {
    RandomSource engine = safeEngine();
    return engine != null ? engine : this;
  }

  /** Returns the order of the next traversal, or null for that of the storage. */
  public @Nullable LazyShuffle traversal(int size) {
    if (!onIteration) {
      return null;
    }
    // Threads that only iterate may share a container, whatever generator it was given.
    return new LazyShuffle(
        size,
        supplied != null ? JdkSource.of(Sources.locked(supplied)) : new SplitMixSource(nextSeed()));
  }

  /** Returns an order to show the elements in, or null for that of the storage. */
  public @Nullable LazyShuffle inspection(int size, int modCount) {
    return onIteration ? inspectionOrder(size, modCount) : null;
  }

  /** Returns an order to show elements in, in any mode. It is new for each count of changes. */
  public LazyShuffle inspectionOrder(int size, int modCount) {
    return fixedOrder(size, Mix.derive(streams, modCount));
  }

  /** Makes later inspections unrelated to earlier ones, after a change that has no count. */
  public void noteChange() {
    streams++;
  }

  /** Returns an order that depends only on the seed and a label. */
  public LazyShuffle fixedOrder(int size, long label) {
    return new LazyShuffle(size, new SplitMixSource(Mix.derive(~key, label)));
  }

  /** Returns an order from the stream of changes. */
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

  /** Returns whether what is stored goes on exactly as the original does. */
  public boolean resumes() {
    return resumes;
  }

  /** Returns a source in this mode, from which a container can be made without drawing anything. */
  public Randomness placeholder() {
    return inThisMode(Randomness.seeded(0));
  }

  /** Returns a source, which is in the default mode, in the mode of this chance. */
  public Randomness inThisMode(Randomness source) {
    return onIteration ? source.onIteration() : source;
  }

  /** Goes on as another of the same mode would. */
  public void takeOver(ContainerRandom other) {
    resumes = other.resumes;
    key = other.key;
    state = other.state;
    ahead = other.ahead;
    streams = other.streams;
    supplied = other.supplied;
  }

  /**
   * Returns a chance that goes on exactly as this one will, with a copy of any caller's generator.
   *
   * @throws IllegalStateException if that generator cannot be copied
   */
  public ContainerRandom forSnapshot() {
    return twinOn(supplied == null ? null : Sources.copyOf(supplied));
  }

  /** Returns a chance that is like this one, but for the caller's generator. */
  public ContainerRandom twinOn(@Nullable RandomSource generator) {
    var twin = new ContainerRandom(this);
    twin.supplied = generator;
    return twin;
  }

  /** Returns the chance of a copy: the caller's generator, or a seed that no other copy gets. */
  public ContainerRandom forCopy() {
    var copy = new ContainerRandom(inThisMode(Randomness.seeded(nextSeed())));
    copy.resumes = resumes;
    copy.supplied = supplied;
    return copy;
  }

  /**
   * Returns the chance of a copy with a source of its own. If the mode is the same and the source's
   * generator equals this one's, the copy goes on exactly as the original does.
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
