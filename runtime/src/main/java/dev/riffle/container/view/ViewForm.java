package dev.riffle.container.view;

import dev.riffle.random.Randomness;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * The serialization proxy of a view whose backing collection does not look up by {@code equals},
 * such as a sorted set. The class's name and its fields are permanent. It is no record, since a
 * shrinker makes a plain class of one.
 */
final class ViewForm implements Serializable {
  /** This class was a record in an earlier release, and a stream gives every record this number. */
  private static final long serialVersionUID = 0;

  /** A copy with the same rules, whose order says nothing of the original's history. */
  @SuppressWarnings("serial")
  private final Object backing;

  private final boolean isSet;
  private final long seed;

  ViewForm(Object backing, boolean isSet, long seed) {
    this.backing = backing;
    this.isSet = isSet;
    this.seed = seed;
  }

  @SuppressWarnings("unchecked")
  static <E extends @Nullable Object> @Nullable Comparator<? super E> comparator(
      Spliterator<?> sorted) {
    return (Comparator<? super E>) sorted.getComparator();
  }

  private Object readResolve() throws InvalidObjectException {
    var order = new ViewOrder(Randomness.seeded(seed));
    if (backing instanceof Map<?, ?> map) {
      return new MapView<>(map, order);
    }
    if (backing instanceof Set<?> set) {
      return isSet ? new SetView<>(set, order) : new CollectionView<>(set, order);
    }
    throw new InvalidObjectException("a view of neither a set nor a map: " + backing);
  }
}
