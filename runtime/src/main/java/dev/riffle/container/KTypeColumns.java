package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.OBJECT;

import dev.riffle.container.storage.AbstractColumns;
import dev.riffle.container.storage.Handles;
import dev.riffle.container.storage.KTypeColumnStore;
import dev.riffle.container.storage.KTypeStore;
import dev.riffle.container.traversal.SlotIterator;
import dev.riffle.internal.Elements;
import dev.riffle.internal.Mix;
import dev.riffle.processor.template.Template;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The base of the storage that is generated for a {@code @Randomized} type: one array for each
 * component, and one row across them for each element. It is public for generated code, and
 * programs have no use for it.
 *
 * @param <KType> the type of the elements
 * @hidden
 */
@Template(OBJECT)
public abstract class KTypeColumns<KType> extends AbstractColumns<KType> {
  private @Nullable KTypeContainer<KType> owner;

  /** Creates storage with no rows. */
  protected KTypeColumns() {}

  final KTypeStore<KType> attach(KTypeContainer<KType> container) {
    if (owner != null) {
      throw new IllegalArgumentException("the columns belong to another container");
    }
    owner = container;
    return new KTypeColumnStore<>(this);
  }

  private KTypeContainer<KType> owner() {
    return Objects.requireNonNull(owner, "the columns belong to no container");
  }

  /** Returns the row to which the components of a new element are to be written. */
  public final int beginRow() {
    KTypeContainer<KType> container = owner();
    container.makeRoom();
    return container.size();
  }

  /** Adds the row that was begun, and returns whether the container changed. */
  public final boolean endRow() {
    return place(1) >= 0;
  }

  /** Adds the row that was begun, and returns its handle. A slot map has no use for the weight. */
  public final long endRow(double weight) {
    return handles().at(place(weight));
  }

  /** Returns the row of the element that has a handle. */
  public final int rowOf(long handle) {
    return handles().slotOf(handle);
  }

  private Handles handles() {
    return ((KTypeHandleContainer<KType>) owner()).handles;
  }

  /** Returns a random row, by weight if there are weights. */
  public final int pickRow() {
    return owner().pickSlot();
  }

  /**
   * Adds the row that was begun. Returns the slot that it now has, or -1 if a set already held it.
   */
  private int place(double weight) {
    int last = owner().size();
    int place = owner().addRow(weight);
    if (place < 0) {
      release(last, last + 1);
    } else {
      swap(last, place);
    }
    return place;
  }

  /** Returns the rows in the order of a traversal. */
  public final PrimitiveIterator.OfInt rowIterator() {
    return new SlotIterator(owner().parts());
  }

  /** Returns the rows in the order of a traversal. */
  public final IntStream rowStream() {
    return owner().slotStream();
  }

  /** Returns the hash of a row, given that of the components before this one. */
  protected static long combine(long hash, long component) {
    return Mix.mix(hash) + component;
  }

  /** Compares with the element's own {@code equals}, unless generated code knows a faster way. */
  @Override
  protected boolean holds(int row, @Nullable Object value) {
    return Elements.same(get(row), value);
  }

  @Override
  protected boolean sameSlots(int i, int j) {
    return get(i).equals(get(j));
  }

  @Override
  protected long hash(@Nullable Object value) {
    return hashComponent(value);
  }

  @Override
  protected long hashSlot(int row) {
    return hash(get(row));
  }
}
