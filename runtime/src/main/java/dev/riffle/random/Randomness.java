package dev.riffle.random;

import dev.riffle.internal.Mix;
import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import dev.riffle.internal.serial.SaveForm;
import dev.riffle.random.internal.Seeds;
import dev.riffle.random.internal.Sources;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Tells a container where its random numbers come from, and which order mode it has. Instances are
 * immutable, and any number of containers may be made from one.
 *
 * <p>In the default <i>shuffle-on-insert</i> mode, each new element goes to a random place. A
 * traversal is then a plain scan, and two traversals of an unchanged container agree. In the
 * <i>shuffle-on-iteration</i> mode, which {@link #onIteration} selects, adding only appends, and
 * each traversal gets a fresh order.
 *
 * <p>The same seed and calls give the same order on every JVM. That order may change between
 * releases of Riffle. A container that is filled from another collection replays only if that
 * collection's order does, and the order of {@code Set.of} or {@code Map.of} differs in each run.
 *
 * <pre>{@code
 * Randomness game = Randomness.seeded(42);
 * var cards = new IntRandomList(game.child("cards"));
 * var tiles = new IntRandomList(game.child("tiles")); // unrelated to the cards
 * }</pre>
 */
public final class Randomness extends JacksonGuard implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Randomness UNSEEDED = new Randomness(null, null, false);

  private final @Nullable Long seed;

  /** A {@link Random} or a {@link RandomGenerator}. Older Android has no supertype of both. */
  @SuppressWarnings("serial")
  private final @Nullable Object generator;

  private final boolean onIteration;

  /** Serializers that set the fields call this constructor. */
  @SuppressWarnings("unused")
  private Randomness() {
    this(null, null, false);
  }

  private Randomness(@Nullable Long seed, @Nullable Object generator, boolean onIteration) {
    this.seed = seed;
    this.generator = generator;
    this.onIteration = onIteration;
  }

  /**
   * Returns the default source. Each container that is made from it gets a different seed, which
   * derives from the {@linkplain #rootSeed root seed}.
   */
  public static Randomness unseeded() {
    return UNSEEDED;
  }

  /**
   * Returns a source that gives each container this same seed. Neighbouring seeds give unrelated
   * orders.
   */
  public static Randomness seeded(long seed) {
    return new Randomness(seed, null, false);
  }

  /**
   * Returns a source that takes every random bit from a generator. Containers share the generator,
   * and do not copy it. Use this where an order must be unpredictable, or where each order of more
   * than 20 elements must be possible: the default generator has only 2^64 states.
   */
  public static Randomness from(RandomGenerator generator) {
    return new Randomness(null, Objects.requireNonNull(generator, "generator"), false);
  }

  /**
   * Does the same as {@link #from(RandomGenerator)} for a {@link Random}, such as a {@link
   * SplitMixRandom}. This overload also works on Android before API 35.
   */
  public static Randomness from(Random generator) {
    return new Randomness(null, Objects.requireNonNull(generator, "generator"), false);
  }

  /**
   * Returns the seed from which unseeded containers derive theirs, for a program to log. It is the
   * system property {@code riffle.seed}, else the environment variable {@code RIFFLE_SEED}, else
   * fresh entropy, and stays the same once read.
   *
   * @throws IllegalArgumentException if the setting is not a 64-bit integer
   */
  public static long rootSeed() {
    return Seeds.root();
  }

  /**
   * Returns the same source in the shuffle-on-iteration mode, where each traversal gets a fresh
   * order.
   */
  public Randomness onIteration() {
    return new Randomness(seed, generator, true);
  }

  /**
   * Returns an independent source in the same mode, for one container, partition or task. It
   * depends only on this seed, or the state of this {@link SplitMixRandom} or {@link SplitMix64},
   * and on the key. It is unrelated to this source and to its other children, and this source stays
   * as it is.
   *
   * @throws IllegalStateException if there is neither a seed nor such a generator
   */
  public Randomness child(long key) {
    if (seed != null) {
      return new Randomness(Mix.child(seed, key), null, onIteration);
    }
    if (generator instanceof SplitMixRandom engine) {
      return new Randomness(null, engine.child(key), onIteration);
    }
    if (hasNewerGenerator() && generator instanceof SplitMix64 engine) {
      return new Randomness(null, engine.child(key), onIteration);
    }
    throw noChildren();
  }

  /**
   * Returns a child source as {@link #child(long)} does, but for a name. Names with equal hash
   * codes still give unrelated children.
   *
   * @throws IllegalStateException if there is neither a seed nor such a generator
   */
  public Randomness child(String name) {
    Objects.requireNonNull(name, "name");
    if (seed != null) {
      return new Randomness(Mix.child(seed, name), null, onIteration);
    }
    if (generator instanceof SplitMixRandom engine) {
      return new Randomness(null, engine.child(name), onIteration);
    }
    if (hasNewerGenerator() && generator instanceof SplitMix64 engine) {
      return new Randomness(null, engine.child(name), onIteration);
    }
    throw noChildren();
  }

  /**
   * Returns whether the generator is one that needs API 35. Older Android must not even test for a
   * {@link SplitMix64}, since it cannot load that class.
   */
  private boolean hasNewerGenerator() {
    return generator != null && !(generator instanceof Random);
  }

  private IllegalStateException noChildren() {
    return new IllegalStateException(
        this + " has no children: give it a seed, a SplitMixRandom or a SplitMix64");
  }

  /** Returns whether the mode is shuffle-on-iteration, and not the default shuffle-on-insert. */
  public boolean isOnIteration() {
    return onIteration;
  }

  /** Returns the seed, if one was given. */
  public OptionalLong seed() {
    return seed == null ? OptionalLong.empty() : OptionalLong.of(seed);
  }

  /** Returns the generator, if one was given. */
  @SuppressWarnings("unchecked")
  public Optional<RandomGenerator> generator() {
    // Wherever RandomGenerator exists, every Random is one.
    return (Optional<RandomGenerator>) (Optional<?>) Optional.ofNullable(generator);
  }

  /** Returns whether another source has the same mode, and the same seed or an equal generator. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Randomness that
        && that.onIteration == onIteration
        && Objects.equals(that.seed, seed)
        && Objects.equals(that.generator, generator);
  }

  /** Leaves out the generator, whose own hash code may change as it runs. */
  @Override
  public int hashCode() {
    return Objects.hash(seed, onIteration);
  }

  @Override
  public String toString() {
    String source = seed != null ? "seeded(" + seed + ")" : "unseeded()";
    return "Randomness."
        + (generator != null ? "from(" + generator.getClass().getName() + ")" : source)
        + (onIteration ? ".onIteration()" : "");
  }

  static SavedClass<Randomness> saved() {
    return new SavedClass<>("Randomness", Randomness.class, Randomness::save, Randomness::restore);
  }

  private Save save() {
    State state = new State(0).add(onIteration ? 1 : 0);
    state.generator = generator;
    return new Save("Randomness", seed == null ? state.add(0) : state.add(1).add(seed));
  }

  private static Randomness restore(Save save) {
    StateReader in = save.readState();
    return of(in.nextInt() != 0, in.nextInt() != 0 ? (Object) in.nextLong() : in.generator());
  }

  /** Returns the source of a seed, a generator or null, and refuses any other object. */
  static Randomness of(boolean onIteration, @Nullable Object source) {
    if (source instanceof Long seed) {
      return new Randomness(seed, null, onIteration);
    }
    return new Randomness(
        null, source == null ? null : Sources.wrap(source).generator(), onIteration);
  }

  private Object writeReplace() {
    return new SaveForm(RandomSaver.INSTANCE, save());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialProxy.required(this);
  }
}
