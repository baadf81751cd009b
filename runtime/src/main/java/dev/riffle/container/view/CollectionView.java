package dev.riffle.container.view;

import java.io.NotSerializableException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A read-only view of a JDK collection, which shows its elements in random order.
 *
 * @param <E> the type of the elements
 */
public class CollectionView<E extends @Nullable Object> extends ReadOnlyCollection<E>
    implements Serializable {
  private static final long serialVersionUID = 1;

  // Kryo copies an empty collection by making an instance with no constructor, and no fields set.
  private final transient @Nullable Collection<?> backing;
  private final transient @Nullable Supplier<@Nullable Object[]> snapshot;
  private final transient @Nullable ViewOrder order;

  public CollectionView(Collection<? extends E> backing, ViewOrder order) {
    this(backing, () -> StableOrder.of(backing), order);
  }

  CollectionView(Collection<?> backing, Supplier<@Nullable Object[]> snapshot, ViewOrder order) {
    this.backing = backing;
    this.snapshot = snapshot;
    this.order = order;
  }

  final Collection<?> backing() {
    return backing != null ? backing : Collections.emptySet();
  }

  private @Nullable Object[] snapshot() {
    return snapshot != null ? snapshot.get() : new Object[0];
  }

  private ViewOrder order() {
    return ViewOrder.orAny(order);
  }

  final List<E> inspect() {
    return arranged(true);
  }

  @SuppressWarnings("unchecked")
  private List<E> arranged(boolean inspecting) {
    @Nullable Object[] values = snapshot();
    List<E> arranged = new ArrayList<>(values.length);
    for (int index : order().arrange(values.length, inspecting)) {
      arranged.add((E) values[index]);
    }
    return arranged;
  }

  @Override
  public final int size() {
    return backing().size();
  }

  @Override
  public final boolean isEmpty() {
    return backing().isEmpty();
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return backing().contains(value);
  }

  @Override
  public boolean containsAll(Collection<?> values) {
    return backing().containsAll(values);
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
    backing()
        .forEach(
            unused -> {
              if (values.hasNext()) {
                action.accept(values.next());
              }
            });
    values.forEachRemaining(action);
  }

  /**
   * Returns an iterator over a shuffled copy. It advances the backing collection's iterator too,
   * only so that this one fails fast when that one does.
   */
  @Override
  public final Iterator<E> iterator() {
    return iterator(snapshot(), false);
  }

  /**
   * A hash set's stream fails fast even after its last element, and its iterator does not. So for a
   * stream, the backing iterator stays a step behind.
   */
  private Iterator<E> iterator(@Nullable Object[] values, boolean behind) {
    int[] indices = order().arrange(values.length, false);
    Iterator<?> watch = backing().iterator();
    return new Iterator<>() {
      private int position;

      @Override
      public boolean hasNext() {
        if (position == indices.length) {
          keepStep();
        }
        return position < indices.length;
      }

      private void keepStep() {
        if (watch.hasNext()) {
          watch.next();
        }
      }

      @Override
      @SuppressWarnings({"unchecked", "NullAway"}) // The values are those of E.
      public E next() {
        if (position > 0 || !behind) {
          keepStep();
        }
        if (position == indices.length) {
          throw new NoSuchElementException("the traversal is at its end");
        }
        return (E) values[indices[position++]];
      }
    };
  }

  /**
   * Returns a spliterator that copies the elements at its first use. It reports the size of the
   * copy, since the backing collection may change.
   */
  @Override
  public final Spliterator<E> spliterator() {
    int inherited = Spliterator.CONCURRENT | Spliterator.DISTINCT | Spliterator.NONNULL;
    int traits =
        Spliterator.ORDERED
            | (this instanceof Set ? Spliterator.DISTINCT : 0)
            | (backing().spliterator().characteristics() & inherited);
    return new OneCopy(traits);
  }

  /**
   * A spliterator over one copy of the elements. The JDK's spliterator over an iterator would go on
   * counting the elements that it has already given.
   */
  private final class OneCopy extends Spliterators.AbstractSpliterator<E> {
    private @Nullable Iterator<E> values;
    private int left;

    OneCopy(int traits) {
      // The superclass needs only a bound on the size. It takes the largest long for an unknown
      // size, and a newer JDK then gives the parts that it splits off a wrong one.
      super(Integer.MAX_VALUE, (traits & CONCURRENT) == 0 ? traits | SIZED : traits);
    }

    private Iterator<E> values() {
      if (values == null) {
        @Nullable Object[] copy = snapshot();
        values = iterator(copy, true);
        left = copy.length;
      }
      return values;
    }

    @Override
    public boolean tryAdvance(Consumer<? super E> action) {
      Objects.requireNonNull(action, "action");
      if (!values().hasNext()) {
        return false;
      }
      E value = values().next();
      left--;
      action.accept(value);
      return true;
    }

    @Override
    public long estimateSize() {
      values();
      return left;
    }
  }

  @Override
  public final String toString() {
    var text = new StringJoiner(", ", "[", "]");
    inspect()
        .forEach(value -> text.add(isThis(value) ? "(this Collection)" : String.valueOf(value)));
    return text.toString();
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isThis(@Nullable Object value) {
    return value == this || value == backing();
  }

  Object writeReplace() throws ObjectStreamException {
    List<E> values = inspect();
    Spliterator<?> rules = backing().spliterator();
    if (backing() instanceof Set
        && rules.hasCharacteristics(Spliterator.SORTED)
        && values.stream().noneMatch(Map.Entry.class::isInstance)) {
      Set<E> copy = new TreeSet<>(ViewForm.comparator(rules));
      copy.addAll(values);
      return new ViewForm(copy, this instanceof Set, order().storedSeed(values.size()));
    }
    if (!(this instanceof Set)) {
      return Collections.unmodifiableCollection(values);
    }
    Set<E> copy = new LinkedHashSet<>(values);
    checkCopy(copy.size(), values.size());
    return Collections.unmodifiableSet(copy);
  }

  /** Refuses a copy that lost elements, as one of an identity set can. */
  static void checkCopy(int copied, int size) throws NotSerializableException {
    if (copied != size) {
      throw new NotSerializableException(
          "a view of " + size + " elements, of which equals tells only " + copied + " apart");
    }
  }
}
