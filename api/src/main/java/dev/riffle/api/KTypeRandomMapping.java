package dev.riffle.api;

import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.processor.template.AsElement;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Several;
import dev.riffle.processor.template.Template;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A map that holds its entries in random order, and gives a random one in constant time. The rules
 * of a {@link RandomCollection} apply to it, and it refuses both null keys and null values.
 *
 * <p>The keys, values and entries are live views. In the default shuffle-on-insert mode, all three
 * have the same order.
 *
 * @param <KType> the type of the keys
 * @param <V> the type of the values
 */
@Template(nested = true)
@SuppressWarnings("MissingOverride")
public interface KTypeRandomMapping<KType, V> extends Map<KType, V> {
  /**
   * Returns a random key.
   *
   * @throws NoSuchElementException if the map is empty
   */
  KType pickKey();

  /**
   * Picks a key with the given generator, and not with the map's own. This method changes nothing
   * in the map, so threads may call it at once.
   *
   * @throws NoSuchElementException if the map is empty
   */
  KType pickKey(RandomGenerator generator);

  /**
   * Picks with a {@link Random}, as {@link #pickKey(RandomGenerator)} does. This overload also
   * works on Android before API 35.
   */
  default KType pickKey(Random generator) {
    return pickKey((RandomGenerator) generator);
  }

  /**
   * Returns the results of {@code count} independent picks. A key may appear several times.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   * @throws NoSuchElementException if {@code count} is above 0 and the map is empty
   */
  default @Several List<KType> pickKeys(int count) {
    return KTypeDefaults.repeat(count, this::pickKey);
  }

  /**
   * Removes a random entry, and returns its key.
   *
   * @throws NoSuchElementException if the map is empty
   */
  default KType drawKey() {
    KType key = pickKey();
    remove(key);
    return key;
  }

  /**
   * Returns an immutable copy of a random entry, and leaves the entry in the map.
   *
   * @throws NoSuchElementException if the map is empty
   */
  Map.Entry<KType, V> pickEntry();

  /**
   * Removes a random entry, and returns an immutable copy of it.
   *
   * @throws NoSuchElementException if the map is empty
   */
  Map.Entry<KType, V> drawEntry();

  /**
   * Removes {@code count} random entries, and returns a new list of immutable copies of them.
   *
   * @throws IllegalArgumentException if {@code count} is negative or more than the size
   */
  List<Map.Entry<KType, V>> drawEntries(int count);

  /**
   * Returns {@code count} distinct keys in random order, and leaves them in the map.
   *
   * @throws IllegalArgumentException if {@code count} is negative or more than the size
   */
  @Several
  List<KType> sampleKeys(int count);

  /**
   * Returns a map of the same class with these entries, as {@link RandomCollection#copy()} does.
   */
  KTypeRandomMapping<KType, V> copy();

  /** Returns a copy whose picks follow from a seed, as {@link RandomCollection#copy(long)} does. */
  default KTypeRandomMapping<KType, V> copy(long seed) {
    throw KTypeDefaults.lacks(this, "copy with a seed");
  }

  /**
   * Returns a copy that will make the same random choices as this map, as {@link
   * RandomCollection#snapshot} does.
   */
  default KTypeRandomMapping<KType, V> snapshot() {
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

  /** Returns the number of entries. */
  @Only(PRIMITIVES)
  int size();

  /** Returns whether there are no entries. */
  @Only(PRIMITIVES)
  boolean isEmpty();

  /** Returns whether a key has a value. */
  @Only(PRIMITIVES)
  boolean containsKey(@AsElement Object key);

  /** Returns a key's value, or null if it has none. */
  @Only(PRIMITIVES)
  @Nullable V get(@AsElement Object key);

  /** Gives a key a value, and returns the one that it had, or null. */
  @Only(PRIMITIVES)
  @Nullable V put(KType key, V value);

  /** Removes a key, and returns the value that it had, or null. */
  @Only(PRIMITIVES)
  @Nullable V remove(@AsElement Object key);

  /** Removes all entries. */
  @Only(PRIMITIVES)
  void clear();

  /** Returns the keys, in the order of a traversal. */
  @Only(PRIMITIVES)
  Stream<KType> keys();

  /** Returns a live view of this map as a JDK map. A change to either one shows in the other. */
  @Only(PRIMITIVES)
  RandomMapping<@Boxed KType, V> boxed();
}
