package dev.riffle.container;

import static dev.riffle.processor.template.Form.OBJECT;
import static dev.riffle.processor.template.Form.PRIMITIVES;

import dev.riffle.api.DistinctCollection;
import dev.riffle.container.view.SetRules;
import dev.riffle.internal.Elements;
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
 * Primitives are hashed with a salt, so no choice of them is slow. Among k objects with one hash
 * code, adding, removing and looking up take up to k calls of {@code equals}. Room doubles when it
 * is full, up to a maximum size of 536,870,912.
 *
 * @param <KType> the type of the elements
 */
@Template(extensible = true)
@SuppressWarnings("ProtectedMembersInFinalClass")
public final class KTypeRandomSet<KType> extends KTypeContainer<KType>
    implements DistinctCollection<KType> {
  private static final long serialVersionUID = 1;

  private final transient ValueIndex values = new ValueIndex(store);

  {
    index = values;
  }

  /** Creates an empty set with a seed of its own. */
  public KTypeRandomSet() {
    this(Randomness.unseeded());
  }

  /** Creates an empty set. */
  public KTypeRandomSet(Randomness randomness) {
    super(randomness);
  }

  /** Creates a set of the values, with a seed of its own. */
  @Only(OBJECT)
  @SuppressWarnings("this-escape")
  public KTypeRandomSet(Collection<? extends KType> values) {
    this();
    addAll(values);
  }

  /** Is for generated code. With no columns, the elements are stored by reference. */
  @Only(OBJECT)
  @SuppressWarnings("exports")
  protected KTypeRandomSet(
      Randomness randomness, ContainerFactory factory, @Nullable KTypeColumns<KType> columns) {
    super(randomness, factory, columns);
  }

  /** Returns a set of the values, with a seed of its own. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <KType> KTypeRandomSet<KType> of(KType... values) {
    KTypeRandomSet<KType> set = new KTypeRandomSet<>();
    set.addArray(values);
    return set;
  }

  @Override
  final String kind() {
    return "KTypeRandomSet";
  }

  private int find(@AsElement @Nullable Object value) {
    settle();
    return slotOf(value, SlotIndex.spread(store.hash(value)));
  }

  private int slotOf(@AsElement @Nullable Object value, int hash) {
    for (int cell = values.first(hash); cell >= 0; cell = values.next(hash, cell)) {
      if (store.holds(values.slotAt(cell), value)) {
        return values.slotAt(cell);
      }
    }
    return -1;
  }

  /** Looks first, so that a value that is there already never makes the set grow. */
  @Override
  public boolean add(KType value) {
    int hash = SlotIndex.spread(store.hash(Elements.checked(value)));
    if (slotOf(value, hash) >= 0) {
      return false;
    }
    store.set(stage(), value);
    values.expect(hash);
    commit(nextPlace());
    return true;
  }

  @Override
  @SuppressWarnings("exports")
  public boolean contains(@AsElement @Nullable Object value) {
    return find(value) >= 0;
  }

  @Override
  @SuppressWarnings("exports")
  public boolean remove(@AsElement @Nullable Object value) {
    int slot = find(value);
    if (slot >= 0) {
      removeAt(slot);
    }
    return slot >= 0;
  }

  @Only(OBJECT)
  @Override
  public boolean removeAll(Collection<?> others) {
    return SetRules.removeAll(this, others);
  }

  /** Returns a live view of this set as a JDK set. Changes pass both ways. */
  @Only(PRIMITIVES)
  @Override
  public DistinctCollection<@Boxed KType> boxed() {
    return new KTypeBoxedSet<>(this);
  }

  /** Returns whether another set of any class has the same elements. */
  @Only(OBJECT)
  @Override
  @SuppressWarnings({"exports", "EqualsHashCode", "overrides"})
  public boolean equals(@Nullable Object other) {
    settle();
    return SetRules.equal(this, store::get, other);
  }
}
