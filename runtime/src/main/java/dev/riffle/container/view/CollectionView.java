package dev.riffle.container.view;

import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A collection in another order. {@code Shuffled} wraps it to refuse changes.
 *
 * @param <E> the type of the elements
 */
public class CollectionView<E extends @Nullable Object> extends AbstractCollection<E>
    implements Serializable {
  private static final long serialVersionUID = 1;

  final transient Collection<?> backing;
  private final transient Supplier<List<E>> snapshot;
  private final transient ViewOrder order;

  public CollectionView(Collection<?> backing, Supplier<List<E>> snapshot, ViewOrder order) {
    this.backing = backing;
    this.snapshot = snapshot;
    this.order = order;
  }

  final List<E> inspect() {
    return order.arrange(snapshot.get(), true);
  }

  @Override
  public final int size() {
    return backing.size();
  }

  @Override
  public final boolean isEmpty() {
    return backing.isEmpty();
  }

  @Override
  public final boolean contains(@Nullable Object value) {
    return backing.contains(value);
  }

  /** The backing collection's iterator keeps step, only so that it can fail fast. */
  @Override
  public final Iterator<E> iterator() {
    Iterator<E> values = order.arrange(snapshot.get(), false).iterator();
    Iterator<?> watch = backing.iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return values.hasNext();
      }

      @Override
      public E next() {
        if (watch.hasNext()) {
          watch.next();
        }
        return values.next();
      }
    };
  }

  /** A concurrent collection's size may differ from that of the copy, so it is not promised. */
  @Override
  public final Spliterator<E> spliterator() {
    int traits =
        Spliterator.ORDERED | (backing.spliterator().characteristics() & Spliterator.CONCURRENT);
    return Spliterators.spliterator(this, traits);
  }

  @Override
  public final String toString() {
    return inspect().toString();
  }

  Object writeReplace() throws java.io.ObjectStreamException {
    return inspect();
  }

  /** Refuses a copy that lost elements, as one of an identity set can. */
  static void checkCopy(int copied, int size) throws java.io.NotSerializableException {
    if (copied != size) {
      throw new java.io.NotSerializableException(
          "a view of " + size + " elements, of which equals tells only " + copied + " apart");
    }
  }
}
