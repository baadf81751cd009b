package dev.riffle.container;

import static dev.riffle.processor.template.Form.OBJECT;
import static dev.riffle.processor.template.Form.PRIMITIVES;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.order.SlotOrder;
import dev.riffle.container.storage.Tally;
import dev.riffle.internal.Elements;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.processor.template.AsElement;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The operations on KType values that all containers share. Programs have no use for its name: it
 * is public because compilers infer it as the common type of two containers.
 *
 * @param <KType> the type of the elements
 */
@Template
public abstract class KTypeContainer<KType> extends Slots implements RandomCollection<KType> {
  private static final long serialVersionUID = 1;

  final transient KTypeStore<KType> store;

  /** Is null unless this is a container for a domain type. */
  @Only(OBJECT)
  private transient @Nullable ContainerFactory factory;

  KTypeContainer(Randomness randomness) {
    super(randomness);
    store = new KTypeArrayStore<>();
  }

  @Only(OBJECT)
  KTypeContainer(
      Randomness randomness, ContainerFactory factory, @Nullable KTypeColumns<KType> columns) {
    super(randomness);
    this.factory = Objects.requireNonNull(factory, "factory");
    store = columns == null ? new KTypeArrayStore<>() : columns.attach(this);
  }

  /** Returns the name of the public class, as the serial form has it. */
  abstract String kind();

  @Override
  public boolean add(KType value) {
    stage(value);
    return commitStaged();
  }

  /** Writes a new element to the spare slot. */
  void stage(KType value) {
    Elements.checked(value);
    store.set(stage(), value);
  }

  /** Adds values that are checked already. */
  boolean addChecked(KType[] values, int from, int to) {
    reserve(to - from);
    beginBulk(to - from);
    int before = size;
    try {
      for (int i = from; i < to; i++) {
        stage(values[i]);
        if (accepts()) {
          commit(size);
        }
      }
    } finally {
      mixIn(before);
    }
    return size > before;
  }

  @Only(PRIMITIVES)
  public final boolean addAll(KType[] values, int from, int to) {
    Elements.checkAll(values, from, to);
    return from < to && addChecked(values, from, to);
  }

  @Only(OBJECT)
  @Override
  public final boolean addAll(Collection<? extends KType> values) {
    return addArray(KTypeArrayFactory.of(values));
  }

  final boolean addArray(KType[] values) {
    Elements.checkAll(values, 0, values.length);
    return values.length > 0 && addChecked(values, 0, values.length);
  }

  @Override
  public final KType pick() {
    return store.get(pickSlot());
  }

  @Override
  public final KType pick(RandomGenerator generator) {
    return store.get(pickSlot(Objects.requireNonNull(generator, "generator")));
  }

  @Override
  public KType draw() {
    return take(pickSlot());
  }

  final KType take(int slot) {
    KType value = store.get(slot);
    removeAt(slot);
    return value;
  }

  @Only(OBJECT)
  @Override
  public final List<KType> sample(int count) {
    return new ArrayList<>(Arrays.asList(sampleArray(count)));
  }

  @Only(PRIMITIVES)
  @PrimitiveName("sample")
  public final KType[] samplePrimitives(int count) {
    return sampleArray(count);
  }

  private KType[] sampleArray(int count) {
    if (count < 0 || count > size) {
      throw new IllegalArgumentException("cannot sample " + count + " of " + size + " elements");
    }
    return gather(sampleSlots(count), count);
  }

  /** Returns the elements in the first slots of an order; null stands for that of the storage. */
  final KType[] gather(@Nullable SlotOrder order, int count) {
    KType[] result = KTypeArrayFactory.create(count);
    if (order == null) {
      store.copyTo(result, count);
    } else {
      for (int i = 0; i < count; i++) {
        result[i] = store.get(order.at(i));
      }
    }
    return result;
  }

  @Override
  @SuppressWarnings("exports")
  public boolean contains(@AsElement @Nullable Object value) {
    return nextSlotOf(value, 0) < size;
  }

  /** Removes one of the equal elements at random: always taking the first would bias the order. */
  @Override
  @SuppressWarnings("exports")
  public boolean remove(@AsElement @Nullable Object value) {
    int chosen = nextSlotOf(value, 0);
    if (chosen == size) {
      return false;
    }
    int seen = 1;
    for (int slot = nextSlotOf(value, chosen + 1);
        slot < size;
        slot = nextSlotOf(value, slot + 1)) {
      if (shuffler.below(++seen) == 0) {
        chosen = slot;
      }
    }
    removeAt(chosen);
    return true;
  }

  private int nextSlotOf(@AsElement @Nullable Object value, int from) {
    settle();
    int slot = from;
    while (slot < size && !store.holds(slot, value)) {
      slot++;
    }
    return slot;
  }

  @Override
  public final boolean removeIf(Predicate<? super KType> test) {
    Objects.requireNonNull(test, "test");
    return removeSlots(slot -> test.test(store.get(slot)));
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
    SlotOrder order = traversal();
    int expected = modCount;
    int end = size;
    for (int i = 0; i < end; i++) {
      action.accept(store.get(order == null ? i : order.at(i)));
      checkUnchanged(expected);
    }
  }

  @Override
  public final Iterator<KType> iterator() {
    settle();
    return shuffler.onIteration
        ? new KTypeWalkIterator<>(store, new Walk(this))
        : new KTypeScanIterator<>(this);
  }

  @Override
  public final Stream<KType> stream() {
    IntStream slots = slotStream();
    return slots.mapToObj(store::get);
  }

  @Override
  public final Spliterator<KType> spliterator() {
    return stream().parallel().spliterator();
  }

  @Only(OBJECT)
  @Override
  public final Object[] toArray() {
    return gather(traversal(), size);
  }

  @Only(PRIMITIVES)
  @PrimitiveName("toArray")
  public final KType[] toPrimitiveArray() {
    return gather(traversal(), size);
  }

  @Only(OBJECT)
  @Override
  public final <T> T[] toArray(T[] target) {
    return Arrays.asList(toArray()).toArray(target);
  }

  @Only(PRIMITIVES)
  public RandomCollection<@Boxed KType> boxed() {
    return new KTypeBoxedView<>(this);
  }

  /** Returns whether another container of this kind has the same elements, each as many times. */
  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof KTypeContainer<?> that)
        || !that.kind().equals(kind())
        || that.size != size) {
      return false;
    }
    settle();
    that.settle();
    return that == this || sameElements(that);
  }

  @Only(OBJECT)
  boolean sameElements(KTypeContainer<?> other) {
    return Tally.same(size, this::key, other::key);
  }

  /** Returns an object that is equal for the slots that hold equal elements. */
  @Only(OBJECT)
  final Object key(int slot) {
    return store.get(slot);
  }

  @Only(PRIMITIVES)
  @PrimitiveName("key")
  final Object primitiveKey(int slot) {
    return Tally.key(store.hashSlot(slot));
  }

  @Only(PRIMITIVES)
  @PrimitiveName("sameElements")
  boolean samePrimitives(KTypeContainer<?> other) {
    return Arrays.equals(sorted(), other.sorted());
  }

  @Only(PRIMITIVES)
  private KType[] sorted() {
    KType[] values = gather(null, size);
    Arrays.sort(values);
    return values;
  }

  /** Returns the sum of the elements' hash codes. */
  @Override
  public final int hashCode() {
    settle();
    int sum = 0;
    for (int slot = 0; slot < size; slot++) {
      sum += Elements.hash(store.get(slot));
    }
    return sum;
  }

  /** Lists the elements in a random order, with no effect on any later order. */
  @Override
  public final String toString() {
    var text = new StringJoiner(", ", "[", "]");
    for (var walk = Walk.inspecting(this); walk.hasNext(); ) {
      text.add(String.valueOf(store.get(walk.nextInt())));
    }
    return text.toString();
  }

  @Override
  final Rows rows() {
    return store;
  }

  @Override
  final void swapRows(int i, int j) {
    store.swap(i, j);
  }

  @Override
  final void removeRow(int slot, int last) {
    store.swap(slot, last);
    store.release(last, last + 1);
  }

  @Only(OBJECT)
  @Override
  final Object serialKind() {
    return factory == null ? kind() : factory;
  }

  @Only(PRIMITIVES)
  @PrimitiveName("serialKind")
  final Object primitiveSerialKind() {
    return kind();
  }
}
