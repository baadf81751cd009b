package dev.riffle.iterator;

import static dev.riffle.processor.template.Specialization.OBJECT;

import dev.riffle.internal.Lists;
import dev.riffle.internal.Sizes;
import dev.riffle.iterator.internal.KTypeBulkOutput;
import dev.riffle.iterator.internal.KTypeCountedIterator;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.processor.template.Template;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Inserts into a JDK list, at its front or at an index.
 *
 * @param <KType> the type of the values
 */
@Template(OBJECT)
final class KTypeListInserter<KType> extends KTypeBulkOutput<KType> {
  private final List<KType> list;
  private final InsertPosition place;
  private int index;
  private ListWatch watch;

  /** This iterator keeps the place in a linked list, where finding an index takes linear time. */
  private final @Nullable ListIterator<KType> links;

  KTypeListInserter(List<KType> list, InsertPosition place, int index) {
    this.list = list;
    this.place = place;
    this.index = Objects.checkIndex(index, list.size() + 1);
    watch = new ListWatch(list);
    links =
        place == InsertPosition.INDEX && !Lists.isIndexed(list) ? list.listIterator(index) : null;
  }

  private void check() {
    if (place == InsertPosition.INDEX) {
      watch.check();
    }
  }

  private void advance(int count) {
    if (place == InsertPosition.INDEX) {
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
    TargetCollections.reserve(list, count);
  }

  @Override
  public void checkRoom(int count) {
    reserve(count);
  }

  /**
   * Asks for all values at once if the list is an array, which would move its tail at each single
   * put.
   */
  @Override
  public int readAhead(Iterator<?> source) {
    return links == null ? Sizes.MAX : TargetCollections.readAhead(source, list);
  }

  @Override
  public void generate(int count, Supplier<? extends KType> generator) {
    if (links == null) {
      reserve(count);
      putTogether(new KTypeCountedIterator<>(count, generator), count);
    } else {
      super.generate(count, generator);
    }
  }

  @Override
  public void write(int count, @Nullable KTypeWindow<?> source, KTypeWindow.Action<KType> action) {
    List<KType> values = Arrays.asList(collect(count, action));
    if (links != null) {
      values.forEach(this::put);
      return;
    }
    if (place == InsertPosition.FRONT) {
      Collections.reverse(values);
    }
    check();
    list.addAll(index, values);
    advance(count);
  }
}
