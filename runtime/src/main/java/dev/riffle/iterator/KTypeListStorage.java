package dev.riffle.iterator;

import static dev.riffle.processor.template.Specialization.OBJECT;

import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.Lists;
import dev.riffle.internal.Rollback;
import dev.riffle.iterator.internal.KTypeArraySlice;
import dev.riffle.iterator.internal.KTypeStorage;
import dev.riffle.processor.template.Template;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/**
 * A JDK list behind a span.
 *
 * @param <KType> the type of the elements
 */
@Template(OBJECT)
final class KTypeListStorage<KType> extends KTypeStorage<KType> {
  private final List<KType> list;
  private final ListWatch watch;
  private final boolean indexed;

  /**
   * This iterator stays where a linked list was last used, so that a pass over the span takes
   * linear time.
   */
  private @Nullable ListIterator<KType> finger;

  KTypeListStorage(List<KType> list) {
    this.list = list;
    watch = new ListWatch(list);
    indexed = Lists.isIndexed(list);
  }

  @Override
  public Object identity() {
    return list;
  }

  @Override
  public int stamp() {
    watch.check();
    return 0;
  }

  @Override
  public boolean isPlain() {
    return false;
  }

  @Override
  public KType get(int index) {
    if (indexed) {
      return list.get(index);
    }
    synchronized (this) {
      return fingerAt(index).next();
    }
  }

  @Override
  public void set(int index, KType value) {
    if (indexed) {
      list.set(index, value);
      return;
    }
    synchronized (this) {
      ListIterator<KType> iterator = fingerAt(index);
      iterator.next();
      iterator.set(value);
    }
  }

  private ListIterator<KType> fingerAt(int index) {
    if (finger == null
        || Math.abs(finger.nextIndex() - index) > Math.min(index, list.size() - index)) {
      finger = list.listIterator(index);
    }
    while (finger.nextIndex() < index) {
      finger.next();
    }
    while (finger.nextIndex() > index) {
      finger.previous();
    }
    return finger;
  }

  @Override
  public @Nullable KTypeArraySlice<KType> run(int from, int count) {
    return null;
  }

  @Override
  public void read(int from, KType[] target, int offset, int count) {
    for (int i = 0; i < count; i++) {
      target[offset + i] = get(from + i);
    }
  }

  @Override
  public void write(int from, KType[] source, int offset, int count) {
    KType[] before = KTypeArrayFactory.create(count);
    read(from, before, 0, count);
    Rollback.allOrNone(
        count, i -> set(from + i, source[offset + i]), i -> set(from + i, before[i]));
  }
}
