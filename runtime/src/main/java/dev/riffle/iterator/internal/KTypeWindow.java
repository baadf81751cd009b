package dev.riffle.iterator.internal;

import dev.riffle.api.Span;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.processor.template.Template;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of a span of fixed size: a range of some storage, in either direction.
 *
 * @param <KType> the type of the elements
 */
@Template
public final class KTypeWindow<KType> extends KTypeAbstractSpan<KType> {
  private final KTypeStorage<KType> storage;
  private final int stamp;
  private final int start;
  private final int size;
  private final boolean backwards;
  private final boolean locked;

  /** Creates a window on the first {@code size} elements. */
  public KTypeWindow(KTypeStorage<KType> storage, int size) {
    this(storage, 0, size, false, false);
  }

  private KTypeWindow(
      KTypeStorage<KType> storage, int start, int size, boolean backwards, boolean locked) {
    this.storage = storage;
    this.stamp = storage.stamp();
    this.start = start;
    this.size = size;
    this.backwards = backwards;
    this.locked = locked;
  }

  public static <KType> KTypeWindow<KType> of(KType[] array) {
    return new KTypeWindow<>(new KTypeArrayStorage<>(array, false), array.length);
  }

  /** Returns a window on the start of an array that no other code can reach. */
  public static <KType> KTypeWindow<KType> ofCopy(KType[] array, int size) {
    return new KTypeWindow<>(new KTypeArrayStorage<>(array, true), size);
  }

  /** Returns the window behind a span. One of a subtype must only be read. */
  @SuppressWarnings("unchecked")
  public static <KType> KTypeWindow<KType> of(Span<? extends KType> span) {
    if (span instanceof KTypeAbstractSpan) {
      return ((KTypeAbstractSpan<KType>) span).window();
    }
    throw new IllegalArgumentException("not one of Riffle's spans: " + span.getClass().getName());
  }

  @Override
  protected KTypeWindow<KType> window() {
    checkValid();
    return this;
  }

  private void checkValid() {
    if (storage.stamp() != stamp) {
      throw new ConcurrentModificationException("the sequence has gained or lost elements");
    }
  }

  /** Refuses a window that is stale or read-only. */
  public void checkWritable() {
    checkValid();
    if (locked) {
      throw new UnsupportedOperationException("the span is read-only");
    }
  }

  @Override
  public int size() {
    checkValid();
    return size;
  }

  @Override
  public KType get(int index) {
    checkValid();
    return storage.get(lowest(Objects.checkIndex(index, size), 1));
  }

  @Override
  public void set(int index, KType value) {
    checkWritable();
    storage.set(lowest(Objects.checkIndex(index, size), 1), value);
  }

  /** Returns the lowest index in the storage of a range of this window. */
  int lowest(int from, int count) {
    return start + (backwards ? size - from - count : from);
  }

  boolean isBackwards() {
    return backwards;
  }

  public Object identity() {
    return storage.identity();
  }

  /** Returns whether writing here, index by index, could change what is still to be read there. */
  public boolean disturbs(KTypeWindow<?> source) {
    return source.identity() == identity()
        && Math.abs(source.start - start) < size
        && (source.start != start || source.backwards != backwards);
  }

  public KTypeWindow<KType> subWindow(int from, int to) {
    Objects.checkFromToIndex(from, to, size());
    return new KTypeWindow<>(storage, lowest(from, to - from), to - from, backwards, locked);
  }

  public KTypeWindow<KType> flipped() {
    return new KTypeWindow<>(storage, start, size(), !backwards, locked);
  }

  KTypeWindow<KType> locked() {
    return new KTypeWindow<>(storage, start, size(), backwards, true);
  }

  /** Returns the array that holds the elements in one piece and in order, if there is one. */
  public @Nullable KTypeArraySlice<KType> direct() {
    checkValid();
    return backwards ? null : storage.run(start, size);
  }

  /** Returns the elements in one piece and in order, as a copy if need be. */
  public KTypeArraySlice<KType> readable() {
    KTypeArraySlice<KType> run = direct();
    return run != null ? run : new KTypeArraySlice<>(snapshot(), 0);
  }

  /** Returns a window that threads can read at once, and whose identity shows any overlap. */
  public KTypeWindow<KType> plain() {
    return storage.isPlain() ? this : detached();
  }

  /** Returns a window on a copy of the elements, which no write to an output can change. */
  public KTypeWindow<KType> detached() {
    return storage.isCopy() ? this : ofCopy(snapshot(), size);
  }

  public KType[] snapshot() {
    KType[] copy = KTypeArrayFactory.create(size());
    read(0, copy, 0, size);
    return copy;
  }

  /** Copies a range to an array that is not this window's. */
  public void read(int from, KType[] target, int offset, int count) {
    KTypeArraySlice<KType> run = backwards ? storage.run(lowest(from, count), count) : null;
    if (run != null) {
      int last = run.offset + count - 1;
      for (int i = 0; i < count; i++) {
        target[offset + i] = run.array[last - i];
      }
      return;
    }
    storage.read(lowest(from, count), target, offset, count);
    if (backwards) {
      new KTypeArraySlice<>(target, offset).reverse(count);
    }
  }

  /** Lets an action rearrange the elements in an array: their own if possible, else a copy. */
  public void rearrange(Action<KType> action) {
    checkWritable();
    KTypeArraySlice<KType> run = direct();
    if (run != null) {
      action.apply(run);
    } else {
      writeThrough(snapshot(), action);
    }
  }

  public boolean isWrittenInPlace() {
    return storage.takesAnyValue() && direct() != null;
  }

  /** Lets an action write all elements, in place if that is allowed and possible. */
  public void overwrite(boolean inPlace, Action<KType> action) {
    checkWritable();
    KTypeArraySlice<KType> run = inPlace && isWrittenInPlace() ? direct() : null;
    if (run != null) {
      action.apply(run);
      checkValid();
    } else {
      writeThrough(KTypeArrayFactory.create(size), action);
    }
  }

  private void writeThrough(KType[] buffer, Action<KType> action) {
    KTypeArraySlice<KType> run = new KTypeArraySlice<>(buffer, 0);
    action.apply(run);
    checkValid();
    if (backwards) {
      run.reverse(size);
    }
    storage.write(start, buffer, 0, size);
  }

  /**
   * Work on a slice of an array, whose length the caller knows.
   *
   * @param <KType> the type of the elements
   */
  @FunctionalInterface
  public interface Action<KType> {
    void apply(KTypeArraySlice<KType> run);
  }
}
