package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.riffle.api.DistinctCollection;
import dev.riffle.api.RandomCollection;
import dev.riffle.container.boxed.KTypeBoxedSet;
import dev.riffle.container.boxed.SetRules;
import dev.riffle.container.storage.KeyIndex;
import dev.riffle.container.storage.Parts;
import dev.riffle.internal.Elements;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.processor.template.AsElement;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A set of KType values in random order. The order never depends on hash codes.
 *
 * <p>Adding, removing, looking up, picking and drawing take constant expected amortized time.
 * Primitives, strings, boxed numbers and UUIDs are hashed with a secret where that is needed, so no
 * choice of them is slow. Among k other objects with one hash code, adding, removing and looking up
 * take up to k calls of {@code equals}. Room doubles when it is full, up to a maximum size of
 * 536,870,912.
 *
 * <pre>{@code
 * DistinctCollection<String> online = RandomSet.of("Ann", "Bob", "Cy");
 * online.remove("Bob");
 * String host = online.pick();
 * RandomCollection.OfInt freeCells = IntRandomSet.of(4, 8, 15);
 * }</pre>
 *
 * @param <KType> the type of the elements
 */
@Template(extensible = true)
@SuppressWarnings("ProtectedMembersInFinalClass")
public final class KTypeRandomSet<KType> extends KTypeContainer<KType>
    implements DistinctCollection<KType> {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial")
  private final KeyIndex index = new KeyIndex();

  /** Creates an empty set that is {@linkplain Randomness#unseeded unseeded}. */
  public KTypeRandomSet() {
    this(Randomness.unseeded());
  }

  /** Creates an empty set. */
  public KTypeRandomSet(Randomness randomness) {
    super(randomness);
  }

  /** Creates a set of the values. It is {@linkplain Randomness#unseeded unseeded}. */
  @Only(OBJECT)
  public KTypeRandomSet(Collection<? extends KType> values) {
    this(values, Randomness.unseeded());
  }

  /**
   * Creates a set of the values. A seed replays only if the collection's order does too, and that
   * of {@code Set.of} differs in each run.
   */
  @Only(OBJECT)
  @SuppressWarnings("this-escape")
  public KTypeRandomSet(Collection<? extends KType> values, Randomness randomness) {
    this(randomness);
    addAll(values);
  }

  /** Creates a set of the values. */
  @Only(PRIMITIVES)
  public KTypeRandomSet(KType[] values, Randomness randomness) {
    this(randomness);
    addArray(values);
  }

  /**
   * Generated containers call this constructor to supply their columns. If those are null, the
   * elements are stored by reference.
   */
  @Only(OBJECT)
  protected KTypeRandomSet(
      Randomness randomness, ContainerFactory factory, @Nullable KTypeColumns<KType> columns) {
    super(randomness, factory, columns);
  }

  /** Returns a set of the values. It is {@linkplain Randomness#unseeded unseeded}. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <KType> KTypeRandomSet<KType> of(KType... values) {
    KTypeRandomSet<KType> set = new KTypeRandomSet<>();
    set.addArray(values);
    return set;
  }

  @Override
  @SuppressWarnings("unchecked")
  public KTypeRandomSet<KType> copy() {
    return (KTypeRandomSet<KType>) duplicate();
  }

  /**
   * Returns a copy that takes its random numbers and its order mode from another source. If that
   * has the same mode and a copy of this container's generator, the copy makes the same choices as
   * this container will.
   */
  @SuppressWarnings("unchecked")
  public KTypeRandomSet<KType> copy(Randomness randomness) {
    return (KTypeRandomSet<KType>) duplicate(randomness);
  }

  @Override
  @SuppressWarnings("unchecked")
  public KTypeRandomSet<KType> copy(long seed) {
    return (KTypeRandomSet<KType>) duplicate(seed);
  }

  @Override
  @SuppressWarnings("unchecked")
  public KTypeRandomSet<KType> snapshot() {
    return (KTypeRandomSet<KType>) twin();
  }

  @Only(PRIMITIVES)
  @JsonCreator
  static <KType> KTypeRandomSet<KType> fromJson(KType[] values) {
    return of(values);
  }

  /** Adds a value unless the set has it, and returns whether the set changed. */
  @Override
  public boolean add(KType value) {
    int hash = index.hash(store.bits(Elements.checked(value)));
    if (store.find(index, value, hash) >= 0) {
      return false;
    }
    makeRoom();
    insert(value, hash, random.place(size()));
    return true;
  }

  private void insert(KType value, int hash, int place) {
    store.insert(size(), place, value, index, hash);
    counter.grow();
  }

  @Only(OBJECT)
  @Override
  final int addRow(double weight) {
    int hash = index.hash(store.bitsAt(size()));
    if (index.repeats(store, size(), hash)) {
      return -1;
    }
    int place = random.place(size());
    index.insert(store, size(), place, hash);
    counter.grow();
    return place;
  }

  /**
   * Appends the new values. Most values may be repeats, so the set grows as needed and not by their
   * number.
   */
  @Override
  final void appendAll(KType[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      int hash = index.hash(store.bits(values[i]));
      if (store.find(index, values[i], hash) < 0) {
        if (size() == capacity) {
          // Room grows about fourfold, by steps that end at exactly the most that can be needed.
          long most = (long) size() + to - i;
          while (most > 4L * size() + 8) {
            most = (most + 3) / 4;
          }
          reserve((int) Math.max(1, Math.min(most, Sizes.MAX_WITH_PARTS) - size()));
        }
        insert(values[i], hash, size());
      }
    }
  }

  @Override
  public boolean contains(@AsElement @Nullable Object value) {
    return store.find(index, value) >= 0;
  }

  @Override
  public boolean remove(@AsElement @Nullable Object value) {
    int slot = store.find(index, value);
    if (slot >= 0) {
      removeAt(slot);
    }
    return slot >= 0;
  }

  @Only(OBJECT)
  @Override
  public boolean removeAll(Collection<?> others) {
    if (SetRules.isFasterToScan(size(), others)) {
      return removeIf(others::contains);
    }
    Object[] values = others.toArray();
    return parts().removeFound(values.length, i -> store.find(index, values[i]));
  }

  @Only(PRIMITIVES)
  @SuppressWarnings("MissingOverride")
  public boolean removeAll(RandomCollection<KType> other) {
    KType[] values = KTypeArrayFactory.of(other);
    return parts().removeFound(values.length, i -> store.find(index, values[i]));
  }

  /** Returns a live view of this set as a JDK set. A change to either one shows in the other. */
  @Only(PRIMITIVES)
  @Override
  public DistinctCollection<@Boxed KType> boxed() {
    return new KTypeBoxedSet<>(this, this::addArray, store);
  }

  /** Returns whether another set of any class has the same elements. */
  @Only(OBJECT)
  @Override
  @SuppressWarnings({"EqualsHashCode", "overrides"})
  public boolean equals(@Nullable Object other) {
    return SetRules.equal(this, store::get, other);
  }

  // This override repeats the inherited body, so that the JIT finds the slot with no virtual call.
  @Override
  public final KType pick() {
    return store.get(random.below(nonEmptySize()));
  }

  @Override
  final boolean isDistinct() {
    return true;
  }

  @Override
  final void removeAt(int slot) {
    store.remove(slot, Parts.vacate(slot, counter, index, null, null));
  }

  @Override
  final Parts parts() {
    return super.parts().with(index);
  }

  @Override
  final Kind kind() {
    return new Kind("KTypeRandomSet", KTypeRandomSet.class, KTypeRandomSet::new);
  }

  static SavedClass<?> saved() {
    return ContainerSaver.savedClassOf(KTypeRandomSet::new);
  }
}
