package dev.riffle.container;

import static dev.riffle.processor.template.Form.OBJECT;

import dev.riffle.algorithm.internal.Places;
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
 */
@Template(OBJECT)
public abstract class KTypeColumns<KType> extends KTypeStore<KType> {
  /**
   * From this many rows on, placing a column at a time is faster, since less must fit the cache.
   */
  static final int MANY_ROWS = 1 << 14;

  private @Nullable KTypeContainer<KType> owner;

  /** Creates storage with no rows. */
  protected KTypeColumns() {}

  final KTypeColumns<KType> attach(KTypeContainer<KType> container) {
    if (owner != null) {
      throw new IllegalArgumentException("the columns belong to another container");
    }
    owner = container;
    return this;
  }

  private KTypeContainer<KType> owner() {
    return Objects.requireNonNull(owner, "the columns belong to no container");
  }

  /** Returns the row to which the components of a new element are to be written. */
  public final int beginRow() {
    return owner().stage();
  }

  /** Adds the row that was begun, and returns whether the container changed. */
  public final boolean endRow() {
    return owner().commitStaged();
  }

  /** Adds the row that was begun to a weighted bag, and returns its handle. */
  public final long endRow(double weight) {
    KTypeWeightedBag<KType> bag = (KTypeWeightedBag<KType>) owner();
    bag.keys().expectWeight(weight);
    return bag.insertStaged();
  }

  /** Returns the rows in the order of a traversal. */
  public final PrimitiveIterator.OfInt rowIterator() {
    return new Walk(owner());
  }

  /** Returns the rows in the order of a traversal. */
  public final IntStream rowStream() {
    return owner().slotStream();
  }

  /** Returns the hash of a row, given that of the components before this one. */
  protected static long combine(long hash, long component) {
    return Mix.mix(hash) + component;
  }

  @Override
  final void place(int from, int to, Places places) {
    if (to - from >= MANY_ROWS && ArrayShuffles.hasForms(arrays())) {
      ArrayShuffles.place(arrays(), from, to, places);
      return;
    }
    for (int row = from; row < to; row++) {
      swap(row, places.peek(row - from, row + 1));
    }
  }

  /** Building the element checks the components' types and runs the constructor's checks. */
  @Override
  final void validate(int row) {
    set(row, get(row));
  }

  /** Compares with the element's own {@code equals}, unless generated code knows a faster way. */
  @Override
  @SuppressWarnings("exports")
  protected boolean holds(int row, @Nullable Object value) {
    return Elements.same(get(row), value);
  }

  @Override
  protected boolean sameSlots(int i, int j) {
    return get(i).equals(get(j));
  }

  @Override
  @SuppressWarnings("exports")
  protected long hash(@Nullable Object value) {
    return Elements.bits(value);
  }

  @Override
  protected long hashSlot(int row) {
    return hash(get(row));
  }
}
