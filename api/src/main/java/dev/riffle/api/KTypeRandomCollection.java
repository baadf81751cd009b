package dev.riffle.api;

import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.processor.template.AsElement;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Several;
import dev.riffle.processor.template.Template;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A collection whose order nobody can rely on: every order of its elements is equally likely,
 * whatever was added, removed or drawn before, unless an element was removed by value for its
 * position.
 *
 * <p>Null elements are refused. Doubles compare as {@link Double#equals} does. A refused call
 * changes nothing. A method that gives several elements returns a new list, or for primitives a new
 * array. Iterators are fail-fast, independent of each other, and support {@code remove}.
 *
 * <p>Threads that only iterate or look up may share a collection. Picking and sampling advance its
 * generator, so they need a lock, or {@link #pick(RandomGenerator)}.
 *
 * <pre>{@code
 * RandomCollection<String> names = RandomList.of("Ann", "Bob", "Cy");
 * String winner = names.draw(); // comes out
 * RandomCollection.OfInt dice = IntRandomList.of(1, 2, 3, 4, 5, 6);
 * int roll = dice.pick(); // stays in
 * }</pre>
 *
 * @param <KType> the type of the elements
 */
@Template(nested = true)
@SuppressWarnings("MissingOverride")
public interface KTypeRandomCollection<KType> extends Collection<KType> {
  /**
   * Returns a random element, which stays in. All are equally likely, unless they have weights.
   *
   * @throws NoSuchElementException if the collection is empty
   */
  KType pick();

  /** Is {@link #pick()}, under the name that Kotlin has for it. */
  default KType random() {
    return pick();
  }

  /**
   * Picks with the caller's generator. This only reads the collection, so threads may share it.
   *
   * @throws NoSuchElementException if the collection is empty
   */
  KType pick(RandomGenerator generator);

  /**
   * Picks with a {@link Random}, as {@link #pick(RandomGenerator)} does. It names no type that
   * Android lacks before API 35.
   */
  default KType pick(Random generator) {
    return pick((RandomGenerator) generator);
  }

  /**
   * Returns the elements of {@code count} picks, so one may come several times.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   * @throws NoSuchElementException if it is above 0 and there is nothing to pick
   */
  default @Several List<KType> pick(int count) {
    return KTypeDefaults.repeat(count, this::pick);
  }

  /**
   * Picks among the elements that pass a test, or returns nothing if none can come out. No element
   * is tested twice. It takes the time of a few picks if a fixed share of picks would pass, and one
   * scan of the elements besides at most.
   *
   * @throws java.util.ConcurrentModificationException if the test adds, removes or reweights an
   *     element
   */
  default Optional<KType> pickWhere(Predicate<? super KType> test) {
    return KTypeDefaults.first(sample(size()), test);
  }

  /** Removes and returns an element that is chosen as by {@link #pickWhere}. */
  default Optional<KType> drawWhere(Predicate<? super KType> test) {
    Optional<KType> chosen = pickWhere(test);
    chosen.ifPresent(this::remove);
    return chosen;
  }

  /**
   * Removes and returns a random element, chosen as by {@link #pick()}.
   *
   * @throws NoSuchElementException if the collection is empty
   */
  KType draw();

  /**
   * Removes and returns {@code count} elements, chosen as by {@link #sample}.
   *
   * @throws IllegalArgumentException if {@code count} is negative or more than the size
   */
  default @Several List<KType> draw(int count) {
    @Several List<KType> drawn = sample(count);
    for (KType value : drawn) {
      remove(value);
    }
    return drawn;
  }

  /**
   * Returns a collection of the same class with these elements, and their mode, handles and
   * weights. It has a seed of its own that follows from this one's, or shares the caller's
   * generator. Threads that share a collection may each copy it.
   *
   * @throws UnsupportedOperationException if the class is not Riffle's and has no copies
   */
  default KTypeRandomCollection<KType> copy() {
    throw KTypeDefaults.lacks(this, "copy");
  }

  /**
   * Returns a {@linkplain #copy() copy} in the same mode, whose picks follow from a seed. This
   * collection stays as it is. The copy is fair with any seed, even that of this collection.
   *
   * @throws UnsupportedOperationException if the class is not Riffle's and has no copies
   */
  default KTypeRandomCollection<KType> copy(long seed) {
    throw KTypeDefaults.lacks(this, "copy");
  }

  /**
   * Returns an independent twin that goes on exactly as this collection would, for a search, an
   * undo or a preview. This collection stays as it is. The two share the elements themselves, and
   * the twin has its own copy of a generator that the caller gave.
   *
   * @throws IllegalStateException if that generator is not one of Riffle's engines
   * @throws UnsupportedOperationException if the class is not Riffle's and has no snapshots
   */
  default KTypeRandomCollection<KType> snapshot() {
    throw KTypeDefaults.lacks(this, "snapshot");
  }

  /**
   * Returns the elements at {@code count} distinct positions, in random order. They stay in. The
   * cost depends on {@code count}, not on the size.
   *
   * @throws IllegalArgumentException if {@code count} is negative or more than the size
   */
  @Several
  List<KType> sample(int count);

  /** Puts the elements in a fresh order. Traversals that are under way then fail fast. */
  void reshuffle();

  /**
   * Makes room for {@code capacity} elements in all. Room at least doubles when it grows, so
   * reserving a little at a time is cheap.
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or above the maximum size
   */
  void ensureCapacity(int capacity);

  /** Gives back the memory that is held for elements to come. */
  void trimToSize();

  /** Returns the number of elements. */
  @Only(PRIMITIVES)
  int size();

  /** Returns whether there are no elements. */
  @Only(PRIMITIVES)
  default boolean isEmpty() {
    return size() == 0;
  }

  /** Returns whether an element equals the value. */
  @Only(PRIMITIVES)
  boolean contains(@AsElement Object value);

  /**
   * Adds a value, and returns whether the collection changed.
   *
   * @throws IllegalArgumentException if the collection has its maximum size
   */
  @Only(PRIMITIVES)
  boolean add(KType value);

  /**
   * Adds the values, and returns whether the collection changed.
   *
   * @throws IllegalArgumentException if they do not fit within the maximum size
   */
  @Only(PRIMITIVES)
  @SuppressWarnings("unchecked")
  default boolean addAll(KType... values) {
    return addAll(values, 0, values.length);
  }

  /**
   * Adds the values at {@code from} up to but not including {@code to}, and returns whether the
   * collection changed.
   *
   * @throws IndexOutOfBoundsException if the range is not within the array
   * @throws IllegalArgumentException if they do not fit within the maximum size
   */
  @Only(PRIMITIVES)
  boolean addAll(KType[] values, int from, int to);

  /**
   * Adds the elements that another collection has now, and returns whether this one changed. If
   * both have weights, each element keeps its own.
   *
   * @throws IllegalArgumentException if they do not fit within the maximum size
   */
  @Only(PRIMITIVES)
  default boolean addAll(KTypeRandomCollection<KType> other) {
    return addAll(other.toArray());
  }

  /** Removes one element that equals the value, and returns whether there was one. */
  @Only(PRIMITIVES)
  boolean remove(@AsElement Object value);

  /**
   * Removes the elements that pass a test, and returns whether there were any. Each element is
   * tested once. If the test throws, none is removed.
   */
  @Only(PRIMITIVES)
  boolean removeIf(Predicate<? super KType> test);

  /** Returns whether each element of another collection is in this one. */
  @Only(PRIMITIVES)
  default boolean containsAll(KTypeRandomCollection<KType> other) {
    return other.stream().allMatch(this::contains);
  }

  /** Removes every element that is in another collection, and returns whether there were any. */
  @Only(PRIMITIVES)
  default boolean removeAll(KTypeRandomCollection<KType> other) {
    return removeIf(other::contains);
  }

  /**
   * Removes every element that is not in another collection, and returns whether there were any.
   */
  @Only(PRIMITIVES)
  default boolean retainAll(KTypeRandomCollection<KType> other) {
    Objects.requireNonNull(other, "other");
    return removeIf(value -> !other.contains(value));
  }

  /** Removes all elements. */
  @Only(PRIMITIVES)
  void clear();

  /** Returns the elements in a new array. */
  @Only(PRIMITIVES)
  KType[] toArray();

  /** Passes each element to an action, without boxing. */
  @Only(PRIMITIVES)
  @PrimitiveName("forEachKType")
  void forEach(Consumer<? super KType> action);

  /** Returns a sequential stream of the elements. */
  @Only(PRIMITIVES)
  Stream<KType> stream();

  @Only(PRIMITIVES)
  @Override
  Iterator<KType> iterator();

  /** Returns a live view of this collection as a JDK collection. Changes pass both ways. */
  @Only(PRIMITIVES)
  RandomCollection<@Boxed KType> boxed();
}
