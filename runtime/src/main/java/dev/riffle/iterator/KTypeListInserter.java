package dev.riffle.iterator;

import static dev.riffle.processor.template.Form.OBJECT;

import dev.riffle.iterator.internal.KTypeBulkOutput;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.processor.template.Template;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * Inserts into a JDK list, at its front or at an index.
 *
 * @param <KType> the type of the values
 */
@Template(OBJECT)
final class KTypeListInserter<KType> extends KTypeBulkOutput<KType> {
  private final List<KType> list;
  private final Place place;
  private int index;
  private ListWatch watch;

  /** Keeps the place in a linked list, where finding an index takes linear time. */
  private final @Nullable ListIterator<KType> links;

  KTypeListInserter(List<KType> list, Place place, int index) {
    this.list = list;
    this.place = place;
    this.index = Objects.checkIndex(index, list.size() + 1);
    watch = new ListWatch(list);
    links =
        place == Place.INDEX && !(list instanceof RandomAccess) ? list.listIterator(index) : null;
  }

  private void check() {
    if (place == Place.INDEX) {
      watch.check();
    }
  }

  private void advance(int count) {
    if (place == Place.INDEX) {
      index += count;
      watch = new ListWatch(list);
    }
  }

  @Override
  public void put(KType value) {
    check();
    if (links != null) {
      links.add(value);
    } else {
      list.add(index, value);
    }
    advance(1);
  }

  @Override
  public void reserve(int count) {
    check();
    Rooms.reserve(list, count);
  }

  /** An array list moves its tail at each single put. */
  @Override
  public boolean prefersBulk() {
    return links == null;
  }

  @Override
  public void write(int count, @Nullable KTypeWindow<?> source, KTypeWindow.Action<KType> action) {
    List<KType> values = Arrays.asList(collect(count, action));
    if (links != null) {
      values.forEach(this::put);
      return;
    }
    if (place == Place.FRONT) {
      Collections.reverse(values);
    }
    check();
    list.addAll(index, values);
    advance(count);
  }
}
