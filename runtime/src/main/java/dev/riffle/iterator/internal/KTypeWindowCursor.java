package dev.riffle.iterator.internal;

import dev.riffle.api.Cursor;
import dev.riffle.api.Span;
import dev.riffle.processor.template.Template;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An index in a window. A reverse cursor is one whose window runs backwards.
 *
 * @param <KType> the type of the elements
 */
@Template
public final class KTypeWindowCursor<KType> implements Cursor<KType> {
  private final KTypeWindow<KType> window;
  private final int index;

  KTypeWindowCursor(KTypeWindow<KType> window, int index) {
    this.window = window;
    this.index = index;
  }

  /** Returns the index in a container before which a forward cursor of that container stands. */
  public static <KType> int indexIn(Object container, Cursor<KType> cursor) {
    KTypeWindowCursor<KType> position = checked(container, cursor);
    if (position.window.isBackwards()) {
      throw new IllegalArgumentException(cursor + " runs backwards; pass its base()");
    }
    return position.boundary();
  }

  private static <KType> KTypeWindowCursor<KType> checked(Object container, Cursor<KType> cursor) {
    if (Objects.requireNonNull(cursor, "cursor") instanceof KTypeWindowCursor<KType> position
        && position.window.window().identity() == container) {
      return position;
    }
    throw new IllegalArgumentException(cursor + " belongs to another container");
  }

  /** Returns how many elements of the storage lie below this position. */
  private int boundary() {
    return window.lowest(index, 0);
  }

  @Override
  public KType get(int offset) {
    return window.get(index + offset);
  }

  @Override
  public void set(int offset, KType value) {
    window.set(index + offset, value);
  }

  @Override
  public Cursor<KType> plus(int steps) {
    long target = Objects.checkIndex((long) index + steps, window.size() + 1L);
    return new KTypeWindowCursor<>(window, (int) target);
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public Cursor<KType> base() {
    return new KTypeWindowCursor<>(window.flipped(), window.size() - index);
  }

  @Override
  public int distanceTo(Cursor<KType> other) {
    KTypeWindowCursor<KType> that = checked(window.window().identity(), other);
    if (that.window.isBackwards() != window.isBackwards()) {
      throw new IllegalArgumentException(other + " runs the other way from " + this);
    }
    return window.isBackwards() ? boundary() - that.boundary() : that.boundary() - boundary();
  }

  @Override
  public Span<KType> until(Cursor<KType> end) {
    return window.subWindow(index, index + distanceTo(end));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KTypeWindowCursor<?> that
        && that.window.identity() == window.identity()
        && that.window.isBackwards() == window.isBackwards()
        && that.boundary() == boundary();
  }

  @Override
  public int hashCode() {
    return 31 * System.identityHashCode(window.identity()) + boundary();
  }

  @Override
  public String toString() {
    return (window.isBackwards() ? "reverse cursor at " : "cursor at ") + index;
  }
}
