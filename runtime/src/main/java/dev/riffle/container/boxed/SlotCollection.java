package dev.riffle.container.boxed;

import dev.riffle.container.storage.Parts;
import dev.riffle.container.traversal.ElementSpliterator;
import dev.riffle.container.traversal.SlotIterator;
import dev.riffle.container.traversal.SlotSpliterator;
import dev.riffle.internal.Elements;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A live JDK collection of a map's values. It is also the base of the sets of keys and entries.
 *
 * @param <E> the type of the keys, values or entries
 */
public class SlotCollection<E> extends AbstractCollection<E> {
  final Parts parts;
  final IntFunction<E> reader;

  public SlotCollection(Parts parts, IntFunction<E> reader) {
    this.parts = parts;
    this.reader = reader;
  }

  @Override
  public final int size() {
    return parts.counter.size;
  }

  @Override
  public final void clear() {
    parts.clear();
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return IntStream.range(0, size()).anyMatch(slot -> Elements.same(reader.apply(slot), value));
  }

  @Override
  public final Iterator<E> iterator() {
    var slotIterator = new SlotIterator(parts);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return slotIterator.hasNext();
      }

      @Override
      public E next() {
        return reader.apply(slotIterator.nextInt());
      }

      @Override
      public void remove() {
        slotIterator.remove();
      }
    };
  }

  @Override
  public final Spliterator<E> spliterator() {
    return new ElementSpliterator<>(reader::apply, new SlotSpliterator(parts), this instanceof Set);
  }

  @Override
  public final boolean removeIf(Predicate<? super E> test) {
    Objects.requireNonNull(test, "test");
    return SlotIterator.removeIf(parts, slot -> test.test(reader.apply(slot)));
  }

  @Override
  public boolean removeAll(Collection<?> values) {
    return removeIf(values::contains);
  }

  @Override
  public final boolean retainAll(Collection<?> values) {
    return removeIf(Predicate.not(values::contains));
  }

  @Override
  public final String toString() {
    return SlotIterator.text(parts, slot -> Elements.text(reader.apply(slot), this), "[", "]");
  }
}
