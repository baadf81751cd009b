package dev.riffle.container.view;

import java.io.NotSerializableException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeSet;
import java.util.function.Consumer;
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
  final transient ViewOrder order;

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

  @Override
  public final boolean containsAll(Collection<?> values) {
    return backing.containsAll(values);
  }

  @Override
  public final @Nullable Object[] toArray() {
    return arranged(false).toArray();
  }

  @Override
  public final <T extends @Nullable Object> T[] toArray(T[] target) {
    return arranged(false).toArray(target);
  }

  /** Runs within the backing collection's own loop, which locks or fails fast as it always does. */
  @Override
  public final void forEach(Consumer<? super E> action) {
    Objects.requireNonNull(action, "action");
    Iterator<E> values = arranged(false).iterator();
    backing.forEach(
        unused -> {
          if (values.hasNext()) {
            action.accept(values.next());
          }
        });
    values.forEachRemaining(action);
  }

  /** The backing collection's iterator keeps step, only so that it can fail fast. */
  @Override
  public final Iterator<E> iterator() {
    return iterator(snapshot.get());
  }

  private Iterator<E> iterator(@Nullable Object[] values) {
    int[] indices = order.arrange(values.length, false);
    Iterator<?> watch = backing.iterator();
    return new Iterator<>() {
      private int position;

      @Override
      public boolean hasNext() {
        return position < indices.length;
      }

      @Override
      @SuppressWarnings({"unchecked", "NullAway"}) // The values are those of E.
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

  /** The copy is made at the first use, and sets the size, which the backing one may not keep. */
  @Override
  public final Spliterator<E> spliterator() {
    int inherited = Spliterator.CONCURRENT | Spliterator.DISTINCT | Spliterator.NONNULL;
    int traits =
        Spliterator.ORDERED
            | (this instanceof Set ? Spliterator.DISTINCT : 0)
            | (backing.spliterator().characteristics() & inherited);
    return Spliterators.spliterator(new OneCopy(), traits);
  }

  private final class OneCopy extends AbstractCollection<E> {
    private @Nullable Object @Nullable [] values;

    private @Nullable Object[] values() {
      if (values == null) {
        values = snapshot.get();
      }
      return values;
    }

    @Override
    public Iterator<E> iterator() {
      return CollectionView.this.iterator(values());
    }

    @Override
    public int size() {
      return values().length;
    }
  }

  @Override
  public final String toString() {
    return inspect().toString();
  }

  Object writeReplace() throws ObjectStreamException {
    List<E> values = inspect();
    Spliterator<?> rules = backing.spliterator();
    if (backing instanceof Set
        && rules.hasCharacteristics(Spliterator.SORTED)
        && values.stream().noneMatch(Map.Entry.class::isInstance)) {
      Set<E> copy = new TreeSet<>(ViewForm.comparator(rules));
      copy.addAll(values);
      return new ViewForm(copy, this instanceof Set, order.storedSeed(values.size()));
    }
    if (!(this instanceof Set)) {
      return values;
    }
    Set<E> copy = new LinkedHashSet<>(values);
    checkCopy(copy.size(), values.size());
    return copy;
  }

  /** Refuses a copy that lost elements, as one of an identity set can. */
  static void checkCopy(int copied, int size) throws NotSerializableException {
    if (copied != size) {
      throw new NotSerializableException(
          "a view of " + size + " elements, of which equals tells only " + copied + " apart");
    }
  }
}
