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
 * A collection that holds its elements in random order, and gives a random one on request. A
 * <i>pick</i> leaves the element in the collection, and a <i>draw</i> removes it.
 *
 * <p>Every order of the elements is equally likely, whatever was added, removed or drawn before.
 * The one exception is a caller who chooses what to {@code remove} by looking at the order, such as
 * the first even number. {@link #reshuffle} makes the order fair again after that.
 *
 * <p>Null elements are refused. Doubles compare as {@link Double#equals} does. A call that throws
 * for a bad argument changes nothing. A method that gives several elements returns a new list, or
 * for primitives a new array. Iterators are fail-fast, independent of each other, and support
 * {@code remove}.
 *
 * <p>Threads that only iterate or look up may share a collection. Picking and sampling advance its
 * generator, so threads that do either need a lock. To avoid the lock, give each thread a generator
 * and call {@link #pick(Random)}.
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
   * Returns a random element, and leaves it in the collection. All elements are equally likely,
   * unless they have weights.
   *
   * @throws NoSuchElementException if the collection is empty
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
   * Picks an element with the given generator, and not with the collection's own. This method
   * changes nothing in the collection, so threads may call it at once.
   *
   * @throws NoSuchElementException if the collection is empty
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
   * Returns the results of {@code count} independent picks. An element may appear several times.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   * @throws NoSuchElementException if {@code count} is above 0 and there is nothing to pick
   */
  default @Several List<KType> pick(int count) {
    return KTypeDefaults.repeat(count, this::pick);
  }

  /**
   * Picks among the elements that pass a test. The result is empty if no element passes, or if all
   * that pass have weight 0. No element is tested twice.
   *
   * <p>If a fixed share of all picks would pass, a call takes the time of a few picks. At worst it
   * also scans the elements once.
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
   * Returns a collection of the same class with the same elements, order mode, handles and weights.
   * The copy makes random choices of its own, from a seed that derives from this collection's. If
   * this collection was given a generator, the copy shares that generator instead. Several threads
   * may copy one collection at once.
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
   * Returns a copy that will make exactly the random choices that this collection will make. Use it
   * for a search, an undo or a preview. This collection does not change. The two share the element
   * objects, and nothing else: if this collection was given a generator, the snapshot gets a copy
   * of it.
   *
   * @throws IllegalStateException if that generator is not one of Riffle's engines
   * @throws UnsupportedOperationException if the class is not Riffle's and has no snapshots
   */
  default KTypeRandomCollection<KType> snapshot() {
    throw KTypeDefaults.lacks(this, "snapshot");
  }

  /**
   * Returns the elements at {@code count} distinct positions in random order, and leaves them in
   * the collection. The cost depends on {@code count}, not on the size.
   *
   * @throws IllegalArgumentException if {@code count} is negative or more than the size
   */
  @Several
  List<KType> sample(int count);

  /**
   * Puts the elements in a fresh order. An iterator that is in use then throws {@code
   * ConcurrentModificationException}.
   */
  void reshuffle();

  /**
   * Makes room for {@code capacity} elements in all. Room at least doubles when it grows, so
   * reserving a little at a time is cheap.
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or above the maximum size
   */
  void ensureCapacity(int capacity);

  /** Releases the spare capacity, so that memory is held only for the present elements. */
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

  /**
   * Returns a live view of this collection as a JDK collection. A change to either one shows in the
   * other.
   */
  @Only(PRIMITIVES)
  RandomCollection<@Boxed KType> boxed();
}
