package dev.riffle.container.view;

import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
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
  private final transient Supplier<@Nullable Object[]> snapshot;
  private final transient ViewOrder order;

  public CollectionView(Collection<? extends E> backing, ViewOrder order) {
    this(backing, () -> Snapshots.of(backing), order);
  }

  CollectionView(Collection<?> backing, Supplier<@Nullable Object[]> snapshot, ViewOrder order) {
    this.backing = backing;
    this.snapshot = snapshot;
    this.order = order;
  }

  final List<E> inspect() {
    return arranged(true);
  }

  @SuppressWarnings("unchecked")
  private List<E> arranged(boolean inspecting) {
    @Nullable Object[] values = snapshot.get();
    List<E> arranged = new ArrayList<>(values.length);
    for (int index : order.arrange(values.length, inspecting)) {
      arranged.add((E) values[index]);
    }
    return arranged;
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
    @Nullable Object[] values = snapshot.get();
    int[] indices = order.arrange(values.length, false);
    Iterator<?> watch = backing.iterator();
    return new Iterator<>() {
      private int position;

      @Override
      public boolean hasNext() {
        return position < indices.length;
      }

      @Override
      @SuppressWarnings("unchecked")
      public E next() {
        if (watch.hasNext()) {
          watch.next();
        }
        if (!hasNext()) {
          throw new NoSuchElementException("the traversal is at its end");
        }
        return (E) values[indices[position++]];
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
