package dev.riffle.container.storage;

import dev.riffle.container.order.LazyShuffle;
import dev.riffle.internal.Elements;
import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.ColumnCopies;
import dev.riffle.internal.save.Entries;
import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import dev.riffle.random.internal.IndexArray;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Turns the parts of a container into entries and a state, and fills empty parts from those. */
public final class SavedParts {
  /** A total that was just finite may round up by less than this share in another order. */
  private static final double SLACK_OF_TOTAL = 0x1p-20;

  private final Parts parts;

  public SavedParts(Parts parts) {
    this.parts = parts;
  }

  /** Returns the entries. The elements of an annotated type may stay in their columns. */
  public Entries entries(boolean keepColumns) {
    int size = parts.counter.size;
    // Picks go by slot, so a container that resumes keeps the order of its storage.
    LazyShuffle order =
        parts.random.resumes() ? null : parts.random.inspection(size, parts.counter.modCount);
    int[] slots = order == null ? IndexArray.identity(size) : order.whole();
    Entries entries;
    if (!keepColumns && parts.keys instanceof ColumnStore<?> store) {
      entries = new Entries(store.gather(slots));
    } else {
      entries = new Entries(parts.keys.schema(), size);
      copyOut(parts.keys, order, entries.columns);
    }
    if (parts.values != null) {
      entries.values = new Object[size];
      copyOut(parts.values, order, new Object[] {entries.values});
    }
    if (parts.handles != null) {
      entries.handles = Arrays.stream(slots).mapToLong(parts.handles::at).toArray();
    }
    if (parts.weights != null) {
      entries.weights = Arrays.stream(slots).mapToDouble(parts.weights::get).toArray();
    }
    return entries;
  }

  /** Copies the slots in an order, or in that of the storage if it is null. */
  private void copyOut(UntypedStore rows, @Nullable LazyShuffle order, Object[] columns) {
    if (order == null) {
      ColumnCopies.copyFirst(rows.arrays(), columns, parts.counter.size);
    } else {
      ColumnCopies.gather(rows.arrays(), order.whole(), columns);
    }
  }

  /**
   * Returns the state. For an unseeded container it leaves out the counts that would reveal the
   * container's history.
   */
  public State state() {
    var state = new State(parts.counter.size);
    boolean resumes = parts.random.resumes();
    parts.random.save(state);
    if (parts.handles != null) {
      new SavedHandles(parts.handles).saveTable(state);
    }
    state.add(resumes ? parts.counter.modCount : 0);
    if (parts.handles != null) {
      new SavedHandles(parts.handles).saveFreeIds(state, parts.counter.size);
    }
    if (parts.weights != null) {
      state.add(resumes ? parts.weights.picks() : 0);
    }
    return state;
  }

  /**
   * Fills the parts, which have room for the entries. Unless the save has a state and as many
   * entries as were saved, a person chose their order, so they are shuffled.
   *
   * @param in the state, after the numbers of its {@code ContainerRandom}, or null if there is none
   * @param ownWeight gives the weight of the element in a slot, for an entry that has none
   */
  public void restore(Save save, @Nullable StateReader in, IntToDoubleFunction ownWeight) {
    Entries entries = save.entries();
    save.checkFields(parts.weights != null, parts.handles != null);
    copyElements(entries);
    for (int i = 0; i < entries.size; i++) {
      enter(entries, i, ownWeight);
    }
    int size = parts.counter.size;
    parts.keys.release(size, entries.size);
    if (parts.values != null) {
      parts.values.release(size, entries.size);
    }
    SavedHandles handles = parts.handles == null ? null : new SavedHandles(parts.handles);
    if (handles != null && in != null) {
      handles.restoreTable(in);
    }
    parts.counter.modCount = in == null ? 0 : in.nextInt();
    if (handles != null) {
      long[] written = entries.handles == null ? new long[size] : entries.handles;
      if (in == null) {
        handles.inventTable(written);
      }
      handles.assign(written, in == null ? new long[0] : in.nextList());
    }
    if (parts.weights != null) {
      sumWeights(parts.weights, in == null ? 0 : Sizes.checkCount(in.nextLong()));
    }
    if (!save.hasItsSize()) {
      new PlannedShuffle(parts, 0, size).run();
      // A copy derives its stream from this count, and must not get the one that was just used.
      parts.counter.modCount++;
    }
  }

  @SuppressWarnings("unchecked")
  private void copyElements(Entries entries) {
    if (entries.schema.equals(Entries.OBJECTS) && parts.keys instanceof ColumnStore<?> store) {
      Object[] elements = (Object[]) entries.columns[0];
      Elements.checkAll(elements, 0, entries.size);
      ((ColumnStore<Object>) store).setAll(0, elements, 0, entries.size);
    } else {
      entries.checkSchema(parts.keys.schema());
      copyRows(entries.columns, parts.keys, entries.size);
    }
    if (parts.values != null) {
      Object[] values = Objects.requireNonNull(entries.values, "the values are missing");
      copyRows(new Object[] {values}, parts.values, entries.size);
    }
  }

  private static void copyRows(Object[] columns, UntypedStore rows, int count) {
    ColumnCopies.copyFirst(columns, rows.arrays(), count);
    for (int slot = 0; slot < count; slot++) {
      rows.validate(slot);
    }
  }

  /** Counts the element that was copied to an index, unless a set or map has it already. */
  private void enter(Entries entries, int index, IntToDoubleFunction ownWeight) {
    int slot = parts.counter.size;
    if (parts.index != null) {
      parts.keys.swap(slot, index);
      if (parts.values != null) {
        parts.values.swap(slot, index);
      }
      int hash = parts.index.hash(parts.keys.bitsAt(slot));
      if (parts.index.repeats(parts.keys, slot, hash)) {
        // Of objects that have become equal, one stays, as in a HashSet.
        if (entries.mayHaveBecomeEqual && parts.keys.isMutable()) {
          return;
        }
        throw new IllegalArgumentException(
            Array.get(entries.columns[0], index)
                + " comes twice: entry "
                + index
                + " repeats an earlier one");
      }
      parts.index.insert(parts.keys, slot, slot, hash);
    }
    if (parts.weights != null) {
      double weight = entries.weightAt(index, Double.NaN);
      parts.weights.appendInBulk(
          slot, Double.isNaN(weight) ? ownWeight.applyAsDouble(slot) : weight);
    }
    parts.counter.size++;
  }

  private void sumWeights(Weights weights, long picks) {
    int size = parts.counter.size;
    weights.endBulk(0, size);
    weights.checkTotal(size, SLACK_OF_TOTAL);
    if (weights.canPick()) {
      weights.countPicks(picks, size);
    }
  }
}
