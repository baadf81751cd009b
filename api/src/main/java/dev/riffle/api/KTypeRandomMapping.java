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
 * A map whose order nobody can rely on, and which gives a random entry in constant time. It keeps
 * the rules of a {@link RandomCollection}, for its keys and its values alike.
 *
 * <p>Keys, values and entries are live views. On insert, they agree on one order.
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
   * Picks with the caller's generator. This only reads the map, so threads may share it.
   *
   * @throws NoSuchElementException if the map is empty
   */
  KType pickKey(RandomGenerator generator);

  /**
   * Picks with a {@link Random}, as {@link #pickKey(RandomGenerator)} does. It names no type that
   * Android lacks before API 35.
   */
  default KType pickKey(Random generator) {
    return pickKey((RandomGenerator) generator);
  }

  /**
   * Returns the keys of {@code count} picks, so one may come several times.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   * @throws NoSuchElementException if it is above 0 and the map is empty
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
   * Returns a snapshot of a random entry, which stays in.
   *
   * @throws NoSuchElementException if the map is empty
   */
  Map.Entry<KType, V> pickEntry();

  /**
   * Removes a random entry, and returns a snapshot of it.
   *
   * @throws NoSuchElementException if the map is empty
   */
  Map.Entry<KType, V> drawEntry();

  /**
   * Removes {@code count} random entries, and returns a new list of snapshots of them.
   *
   * @throws IllegalArgumentException if {@code count} is negative or more than the size
   */
  List<Map.Entry<KType, V>> drawEntries(int count);

  /**
   * Returns {@code count} distinct keys in random order. They stay in.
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

  /** Returns a twin that goes on as this map would, as {@link RandomCollection#snapshot} does. */
  default KTypeRandomMapping<KType, V> snapshot() {
    throw KTypeDefaults.lacks(this, "snapshot");
  }

  /** Puts the entries in a fresh order. Traversals that are under way then fail fast. */
  void reshuffle();

  /**
   * Makes room for {@code capacity} entries in all.
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or above the maximum size
   */
  void ensureCapacity(int capacity);

  /** Gives back the memory that is held for entries to come. */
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

  /** Returns a live view of this map as a JDK map. Changes pass both ways. */
  @Only(PRIMITIVES)
  RandomMapping<@Boxed KType, V> boxed();
}
