package dev.riffle.container.view;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The base of a view of a collection. It refuses every change, even one that would do nothing. The
 * JDK's wrappers do so too, but an empty one that Kryo has copied fails on first use.
 */
abstract class ReadOnlyCollection<E extends @Nullable Object> extends AbstractCollection<E> {
  static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("a shuffled view is read-only");
  }

  @Override
  public final boolean add(E value) {
    throw readOnly();
  }

  @Override
  public final boolean addAll(Collection<? extends E> values) {
    throw readOnly();
  }

  @Override
  public final boolean remove(@Nullable Object value) {
    throw readOnly();
  }

  @Override
  public final boolean removeAll(Collection<?> values) {
    throw readOnly();
  }

  @Override
  public final boolean removeIf(Predicate<? super E> test) {
    throw readOnly();
  }

  @Override
  public final boolean retainAll(Collection<?> values) {
    throw readOnly();
  }

  @Override
  public final void clear() {
    throw readOnly();
  }
}
