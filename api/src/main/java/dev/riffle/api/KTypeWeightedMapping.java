package dev.riffle.api;

import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.processor.template.AsElement;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Several;
import dev.riffle.processor.template.Template;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A map from each key to its weight, which picks, draws and samples keys in proportion to them. The
 * weights follow the rules of a {@link WeightedCollection}, and the map has the views of a {@link
 * RandomMapping}.
 *
 * @param <KType> the type of the keys
 */
@Template(nested = true)
@SuppressWarnings("MissingOverride")
public interface KTypeWeightedMapping<KType> extends Map<KType, Double> {
  /**
   * Returns a key that is chosen in proportion to its weight, and leaves it in the map.
   *
   * @throws NoSuchElementException if no key has a weight above 0
   */
  KType pick();

  /**
   * Does the same as {@link #pick()}. Kotlin calls this method in preference to its own {@code
   * random()}, which would ignore the seed and any weights.
   */
  default KType random() {
    return pick();
  }

  /**
   * Picks a key with the given generator, and not with the map's own. This method changes nothing
   * in the map, so threads may call it at once.
   *
   * @throws NoSuchElementException if no key has a weight above 0
   */
  KType pick(RandomGenerator generator);

  /**
   * Picks with a {@link Random}, as {@link #pick(RandomGenerator)} does. This overload also works
   * on Android before API 35.
   */
  default KType pick(Random generator) {
    return pick((RandomGenerator) generator);
  }

  /**
   * Returns the results of {@code count} independent picks. A key may appear several times.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   * @throws NoSuchElementException if {@code count} is above 0 and no key has a weight above 0
   */
  default @Several List<KType> pick(int count) {
    return KTypeDefaults.repeat(count, this::pick);
  }

  /** Picks among the keys that pass a test, as {@link RandomCollection#pickWhere} does. */
  default Optional<KType> pickWhere(Predicate<? super KType> test) {
    for (KTypeWeightedMapping<KType> rest = copy(); rest.totalWeight() > 0; ) {
      KType key = rest.draw();
      if (test.test(key)) {
        return Optional.<KType>of(key);
      }
    }
    return Optional.<KType>empty();
  }

  /** Removes and returns a key that is chosen as by {@link #pickWhere}. */
  default Optional<KType> drawWhere(Predicate<? super KType> test) {
    Optional<KType> chosen = pickWhere(test);
    chosen.ifPresent(this::remove);
    return chosen;
  }

  /**
   * Removes and returns a key, chosen as by {@link #pick()}.
   *
   * @throws NoSuchElementException if no key has a weight above 0
   */
  KType draw();

  /**
   * Removes and returns the keys of a {@link #sample}.
   *
   * @throws IllegalArgumentException unless that many keys have a weight above 0
   */
  @Several
  List<KType> draw(int count);

  /**
   * Returns the keys that {@code count} draws would give, but leaves them in the map.
   *
   * @throws IllegalArgumentException unless that many keys have a weight above 0
   */
  @Several
  List<KType> sample(int count);

  /** Returns a key's weight, or 0 if it is not there. */
  double weight(KType key);

  /** Returns the sum of the weights, in constant time. */
  double totalWeight();

  /**
   * Returns a map of the same class with these entries, as {@link RandomCollection#copy()} does.
   */
  KTypeWeightedMapping<KType> copy();

  /** Returns a copy whose picks follow from a seed, as {@link RandomCollection#copy(long)} does. */
  default KTypeWeightedMapping<KType> copy(long seed) {
    throw KTypeDefaults.lacks(this, "copy with a seed");
  }

  /**
   * Returns a copy that will make the same random choices as this map, as {@link
   * RandomCollection#snapshot} does.
   */
  default KTypeWeightedMapping<KType> snapshot() {
    throw KTypeDefaults.lacks(this, "snapshot");
  }

  /**
   * Puts the entries in a fresh order. An iterator that is in use then throws {@code
   * ConcurrentModificationException}.
   */
  void reshuffle();

  /**
   * Makes room for {@code capacity} entries in all.
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or above the maximum size
   */
  void ensureCapacity(int capacity);

  /** Releases the spare capacity, so that memory is held only for the present entries. */
  void trimToSize();

  /** Returns the number of keys. */
  @Only(PRIMITIVES)
  int size();

  /** Returns whether there are no keys. */
  @Only(PRIMITIVES)
  boolean isEmpty();

  /** Returns whether a key is there, even with a weight of 0. */
  @Only(PRIMITIVES)
  boolean containsKey(@AsElement Object key);

  /**
   * Gives a key a weight, and returns the one that it had, or 0.
   *
   * @throws IllegalArgumentException if the weight is negative, or it or the total is not finite
   */
  @Only(PRIMITIVES)
  double put(KType key, double weight);

  /** Removes a key, and returns whether it was there. */
  @Only(PRIMITIVES)
  @PrimitiveName("remove")
  boolean removeKey(KType key);

  /** Removes all keys. */
  @Only(PRIMITIVES)
  void clear();

  /** Returns the keys, in the order of a traversal. */
  @Only(PRIMITIVES)
  Stream<KType> keys();

  /** Returns a live view of this map as a JDK map. A change to either one shows in the other. */
  @Only(PRIMITIVES)
  WeightedMapping<@Boxed KType> boxed();
}
