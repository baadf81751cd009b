package dev.riffle.container.storage;

import static dev.riffle.processor.template.Specialization.OBJECT;

import dev.riffle.processor.template.Template;
import dev.riffle.random.internal.IndexArray;
import dev.riffle.random.internal.RandomSource;
import org.jspecify.annotations.Nullable;

/**
 * A store whose elements are the rows of generated columns.
 *
 * @param <KType> the type of the elements
 */
@Template(OBJECT)
public final class KTypeColumnStore<KType> extends KTypeStore<KType> {
  private final AbstractColumns<KType> columns;

  public KTypeColumnStore(AbstractColumns<KType> columns) {
    this.columns = columns;
  }

  @Override
  public KType get(int slot) {
    return columns.get(slot);
  }

  @Override
  public void set(int slot, KType value) {
    columns.set(slot, value);
  }

  @Override
  public void insert(int last, int place, KType value) {
    columns.set(last, value);
    columns.swap(last, place);
  }

  @Override
  public void remove(int slot, int last) {
    columns.swap(slot, last);
    columns.release(last, last + 1);
  }

  @Override
  public void swap(int i, int j) {
    columns.swap(i, j);
  }

  @Override
  public void shuffle(int done, int size, RandomSource engine) {
    for (int slot = done; slot < size; slot++) {
      columns.swap(slot, engine.below(slot + 1));
    }
  }

  @Override
  public void resize(int capacity) {
    columns.resize(capacity);
  }

  @Override
  public void release(int from, int to) {
    columns.release(from, to);
  }

  @Override
  public void setAll(int slot, KType[] source, int from, int to) {
    for (int i = from; i < to; i++) {
      columns.set(slot + i - from, source[i]);
    }
  }

  @Override
  public KType[] toArray(int count) {
    return gather(IndexArray.identity(count));
  }

  @Override
  public boolean holds(int slot, @Nullable Object value) {
    return columns.holds(slot, value);
  }

  @Override
  public long bits(@Nullable Object value) {
    return columns.hash(value);
  }

  @Override
  public long bitsAt(int slot) {
    return columns.hashSlot(slot);
  }

  @Override
  public boolean same(int i, int j) {
    return columns.sameSlots(i, j);
  }

  @Override
  public boolean hashText(boolean secretly) {
    columns.secretText = secretly;
    return super.hashText(secretly);
  }

  @Override
  public Object[] arrays() {
    return columns.arrays();
  }

  @Override
  public String schema() {
    return columns.schema();
  }

  /**
   * Checks a row from a save by building its element, which runs the checks in the element's
   * constructor.
   */
  @Override
  public void validate(int slot) {
    columns.set(slot, columns.get(slot));
  }
}
