package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.riffle.container.storage.Parts;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * KType values in random order, each with a handle by which it can be read, replaced and erased.
 *
 * <p>Those operations, inserting, picking and drawing take constant expected amortized time;
 * looking for a value takes linear time. Room doubles when it is full, up to a maximum size of
 * 536,870,912. Two slot maps are equal if they hold the same elements, each as many times, whatever
 * their handles.
 *
 * <pre>{@code
 * SlotMap<String> players = new RandomSlotMap<>();
 * long ann = players.insert("Ann");
 * players.set(ann, "Anna");
 * players.erase(ann);
 * }</pre>
 *
 * @param <KType> the type of the elements
 */
@Template(extensible = true)
@SuppressWarnings("ProtectedMembersInFinalClass")
public final class KTypeRandomSlotMap<KType> extends KTypeHandleContainer<KType> {
  private static final long serialVersionUID = 1;

  /** Creates an empty slot map that is {@linkplain Randomness#unseeded unseeded}. */
  public KTypeRandomSlotMap() {
    this(Randomness.unseeded());
  }

  /** Creates an empty slot map. */
  public KTypeRandomSlotMap(Randomness randomness) {
    super(randomness);
  }

  /**
   * Creates a slot map of the values. A seed replays only if the collection's order does too, and
   * that of {@code Set.of} differs in each run.
   */
  @Only(OBJECT)
  @SuppressWarnings("this-escape")
  public KTypeRandomSlotMap(Collection<? extends KType> values, Randomness randomness) {
    this(randomness);
    addAll(values);
  }

  /** Creates a slot map of the values. */
  @Only(PRIMITIVES)
  public KTypeRandomSlotMap(KType[] values, Randomness randomness) {
    this(randomness);
    addArray(values);
  }

  /**
   * Generated containers call this constructor to supply their columns. If those are null, the
   * elements are stored by reference.
   */
  @Only(OBJECT)
  protected KTypeRandomSlotMap(
      Randomness randomness, ContainerFactory factory, @Nullable KTypeColumns<KType> columns) {
    super(randomness, factory, columns);
  }

  /** Returns a slot map of the values. It is {@linkplain Randomness#unseeded unseeded}. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <KType> KTypeRandomSlotMap<KType> of(KType... values) {
    KTypeRandomSlotMap<KType> map = new KTypeRandomSlotMap<>();
    map.addArray(values);
    return map;
  }

  @Override
  public KType erase(long handle) {
    int slot = handles.slotOf(handle);
    KType value = store.get(slot);
    handles.remove(handle, slot, size() - 1);
    store.remove(slot, counter.shrink());
    return value;
  }

  @Override
  @SuppressWarnings("unchecked")
  public KTypeRandomSlotMap<KType> copy() {
    return (KTypeRandomSlotMap<KType>) duplicate();
  }

  /**
   * Returns a copy that takes its random numbers and its order mode from another source. If that
   * has the same mode and a copy of this container's generator, the copy makes the same choices as
   * this container will.
   */
  @SuppressWarnings("unchecked")
  public KTypeRandomSlotMap<KType> copy(Randomness randomness) {
    return (KTypeRandomSlotMap<KType>) duplicate(randomness);
  }

  @Override
  @SuppressWarnings("unchecked")
  public KTypeRandomSlotMap<KType> copy(long seed) {
    return (KTypeRandomSlotMap<KType>) duplicate(seed);
  }

  @Override
  @SuppressWarnings("unchecked")
  public KTypeRandomSlotMap<KType> snapshot() {
    return (KTypeRandomSlotMap<KType>) twin();
  }

  @Only(PRIMITIVES)
  @JsonCreator
  static <KType> KTypeRandomSlotMap<KType> fromJson(KType[] values) {
    return of(values);
  }

  @Only(OBJECT)
  @Override
  final int addRow(double weight) {
    int place = random.place(size());
    handles.insert(counter.grow(), place);
    return place;
  }

  @Override
  final void appendAll(KType[] values, int from, int to) {
    reserve(to - from);
    for (int i = from; i < to; i++) {
      store.set(size(), values[i]);
      counter.grow();
    }
  }

  @Override
  final void removeAt(int slot) {
    store.remove(slot, Parts.vacate(slot, counter, null, handles, null));
  }

  @Override
  final Kind kind() {
    return new Kind("KTypeRandomSlotMap", KTypeRandomSlotMap.class, KTypeRandomSlotMap::new);
  }

  static SavedClass<?> saved() {
    return ContainerSaver.savedClassOf(KTypeRandomSlotMap::new);
  }
}
