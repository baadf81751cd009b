package dev.riffle.iterator.internal;

import dev.riffle.processor.template.Template;
import org.jspecify.annotations.Nullable;

/**
 * The array, list or sequence behind a span. Indices are checked before they get here.
 *
 * @param <KType> the type of the elements
 */
@Template
public abstract class KTypeStorage<KType> {
  /** Returns the array, list or buffer, by which cursors and overlaps are recognized. */
  public abstract Object identity();

  public abstract KType get(int index);

  public abstract void set(int index, KType value);

  /** Returns a number that changes when elements are inserted or removed. */
  public int stamp() {
    return 0;
  }

  /**
   * Returns whether several threads may read at once, and nothing else is a view of the elements.
   */
  public boolean isPlain() {
    return true;
  }

  /** Returns whether the elements are an algorithm's own copy, which nothing else can change. */
  public boolean isCopy() {
    return false;
  }

  /** Returns whether values may go straight into a {@link #run}, without the checks of a write. */
  public boolean takesAnyValue() {
    return true;
  }

  /** Returns the array that holds a range in one piece, or null if there is none. */
  public abstract @Nullable KTypeArraySlice<KType> run(int from, int count);

  public abstract void read(int from, KType[] target, int offset, int count);

  public abstract void write(int from, KType[] source, int offset, int count);
}
