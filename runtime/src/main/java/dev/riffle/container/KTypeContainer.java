package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.riffle.api.RandomCollection;
import dev.riffle.container.boxed.KTypeBoxedView;
import dev.riffle.container.order.LazyShuffle;
import dev.riffle.container.storage.BulkAdd;
import dev.riffle.container.storage.KTypeStore;
import dev.riffle.container.storage.Multisets;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.traversal.KTypeElementSpliterator;
import dev.riffle.container.traversal.KTypeFilteredPick;
import dev.riffle.container.traversal.KTypeScanIterator;
import dev.riffle.container.traversal.KTypeShuffledIterator;
import dev.riffle.container.traversal.SlotIterator;
import dev.riffle.container.traversal.SlotSpliterator;
import dev.riffle.internal.Elements;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.json.JsonRefusals;
import dev.riffle.processor.template.AsElement;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Several;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The base class of the lists, sets, slot maps and bags of KType values. Programs have no use for
 * its name: it is public because compilers infer it as the common type of two containers.
 *
 * @param <KType> the type of the elements
 * @hidden
 */
@Template
public abstract class KTypeContainer<KType> extends Slots implements RandomCollection<KType> {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial")
  final KTypeStore<KType> store;

  /** This factory makes empty containers of a generated class. It is null in all other classes. */
  @Only(OBJECT)
  private @Nullable ContainerFactory factory;

  KTypeContainer(Randomness randomness) {
    super(randomness);
    store = new KTypeStore<>();
  }

  @Only(OBJECT)
  KTypeContainer(
      Randomness randomness, ContainerFactory factory, @Nullable KTypeColumns<KType> columns) {
    super(randomness);
    this.factory = Objects.requireNonNull(factory, "factory");
    store = columns == null ? new KTypeStore<>() : columns.attach(this);
  }

  @Override
  public boolean add(KType value) {
    KType[] one = KTypeArrayFactory.create(1);
    one[0] = value;
    return addArray(one);
  }

  /** Puts values after the last element, with no handles and in no order. None is null. */
  abstract void appendAll(KType[] values, int from, int to);

  @Override
  Parts parts() {
    return new Parts(random, counter, store);
  }

  /**
   * Takes in the row that generated code has written to the free slot. Returns the slot that the
   * row must swap with, or -1 if it is refused.
   */
  @Only(OBJECT)
  int addRow(double weight) {
    throw new UnsupportedOperationException(getClass().getName() + " has no columns");
  }

  @Only(PRIMITIVES)
  public final boolean addAll(KType[] values, int from, int to) {
    return addRange(values, from, to);
  }

  @Only(OBJECT)
  @Override
  public boolean addAll(Collection<? extends KType> values) {
    return addArray(KTypeArrayFactory.of(values));
  }

  final boolean addArray(KType[] values) {
    return addRange(values, 0, values.length);
  }

  private boolean addRange(KType[] values, int from, int to) {
    Elements.checkAll(values, from, to);
    try (var bulk = new BulkAdd(parts())) {
      appendAll(values, from, to);
      return bulk.commit();
    }
  }

  @Override
  public KType pick() {
    return store.get(pickSlot());
  }

  @Override
  public KType draw() {
    return KTypeDraws.take(this, store, pickSlot());
  }

  @Override
  public final KType pick(RandomGenerator generator) {
    return store.get(pickSlot(generator));
  }

  @Override
  public final KType pick(Random generator) {
    return store.get(pickSlot(generator));
  }

  @Override
  public @Several List<KType> pick(int count) {
    return store.several(pickSlots(count));
  }

  @Override
  public Optional<KType> pickWhere(Predicate<? super KType> test) {
    return new KTypeFilteredPick<KType>(store, parts(), test).pick();
  }

  @Override
  public Optional<KType> drawWhere(Predicate<? super KType> test) {
    return new KTypeFilteredPick<KType>(store, parts(), test).draw();
  }

  @Override
  public final @Several List<KType> sample(int count) {
    return store.several(sampleSlots(count, "sample"));
  }

  @Override
  public @Several List<KType> draw(int count) {
    return KTypeDraws.several(this, store, count);
  }

  private KType[] traverseToArray() {
    LazyShuffle order = random.traversal(size());
    return order == null ? store.toArray(size()) : store.gather(order.whole());
  }

  @Override
  public boolean contains(@AsElement @Nullable Object value) {
    return nextSlotOf(value, 0) < size();
  }

  /**
   * Removes one element that equals the value, and returns whether there was one. Among several, it
   * chooses at random, since always taking the first would bias the order.
   */
  @Override
  public boolean remove(@AsElement @Nullable Object value) {
    int chosen = nextSlotOf(value, 0);
    if (chosen == size()) {
      return false;
    }
    int seen = 1;
    for (int slot = nextSlotOf(value, chosen + 1);
        slot < size();
        slot = nextSlotOf(value, slot + 1)) {
      if (random.below(++seen) == 0) {
        chosen = slot;
      }
    }
    removeAt(chosen);
    return true;
  }

  private int nextSlotOf(@AsElement @Nullable Object value, int from) {
    int slot = from;
    while (slot < size() && !store.holds(slot, value)) {
      slot++;
    }
    return slot;
  }

  @Override
  public final boolean removeIf(Predicate<? super KType> test) {
    Objects.requireNonNull(test, "test");
    return SlotIterator.removeIf(parts(), slot -> test.test(store.get(slot)));
  }

  @Only(OBJECT)
  @Override
  public final boolean containsAll(Collection<?> values) {
    return values.stream().allMatch(this::contains);
  }

  @Only(OBJECT)
  @Override
  public boolean removeAll(Collection<?> values) {
    return removeIf(values::contains);
  }

  @Only(OBJECT)
  @Override
  public final boolean retainAll(Collection<?> values) {
    return removeIf(Predicate.not(values::contains));
  }

  @Override
  @PrimitiveName("forEachKType")
  public final void forEach(Consumer<? super KType> action) {
    Objects.requireNonNull(action, "action");
    LazyShuffle order = random.traversal(size());
    int[] slots = order == null ? null : order.whole();
    int expected = counter.modCount;
    int end = size();
    for (int i = 0; i < end; i++) {
      action.accept(store.get(slots == null ? i : slots[i]));
      counter.checkUnchanged(expected);
    }
  }

  @Override
  public final Iterator<KType> iterator() {
    return random.onIteration
        ? new KTypeShuffledIterator<>(store, parts())
        : new KTypeScanIterator<>(store, parts());
  }

  @Override
  public final Stream<KType> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  boolean isDistinct() {
    return false;
  }

  @Override
  public final Spliterator<KType> spliterator() {
    return new KTypeElementSpliterator<>(store::get, new SlotSpliterator(parts()), isDistinct());
  }

  @Only(OBJECT)
  @Override
  public final Object[] toArray() {
    return traverseToArray();
  }

  @Only(PRIMITIVES)
  @PrimitiveName("toArray")
  public final KType[] toPrimitiveArray() {
    return traverseToArray();
  }

  @Only(OBJECT)
  @Override
  public final <T> T[] toArray(T[] target) {
    return Arrays.asList(toArray()).toArray(target);
  }

  @Only(PRIMITIVES)
  public RandomCollection<@Boxed KType> boxed() {
    return new KTypeBoxedView<>(this, this::addArray);
  }

  /** Returns whether another container of this kind has the same elements, each as many times. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof KTypeContainer<?> that)
        || !kind().type().isInstance(that)
        || that.size() != size()) {
      return false;
    }
    return that == this || sameElements(that);
  }

  @Only(OBJECT)
  boolean sameElements(KTypeContainer<?> other) {
    return Multisets.same(size(), this::key, other::key);
  }

  /** Returns an object that is equal for the slots that hold equal elements. */
  @Only(OBJECT)
  final Object key(int slot) {
    return store.get(slot);
  }

  @Only(PRIMITIVES)
  @PrimitiveName("key")
  final Object primitiveKey(int slot) {
    return Multisets.key(store.bitsAt(slot));
  }

  @Only(PRIMITIVES)
  @PrimitiveName("sameElements")
  boolean samePrimitives(KTypeContainer<?> other) {
    return Arrays.equals(sorted(), other.sorted());
  }

  @Only(PRIMITIVES)
  private KType[] sorted() {
    KType[] values = store.toArray(size());
    Arrays.sort(values);
    return values;
  }

  /** Returns the sum of the elements' hash codes. */
  @Override
  public final int hashCode() {
    int sum = 0;
    for (int slot = 0; slot < size(); slot++) {
      sum += Elements.hash(store.get(slot));
    }
    return sum;
  }

  /** Lists the elements in a random order, with no effect on any later order. */
  @Override
  public final String toString() {
    return text("[", "]");
  }

  @Override
  final String textAt(int slot) {
    return Elements.text(store.get(slot), this);
  }

  @Only(OBJECT)
  @Override
  final @Nullable ContainerFactory factory() {
    return factory;
  }

  @Only(PRIMITIVES)
  @JsonValue
  Object toJson() {
    return traverseToArray();
  }

  /** Keeps Jackson from passing over a property, which would leave the default in its place. */
  @JsonAnySetter
  @SuppressWarnings("DoNotCallSuggester")
  final void refuseProperty(String name, Object value) {
    throw JsonRefusals.misreading(this, name);
  }
}
