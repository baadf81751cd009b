package dev.riffle.container.view;

import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A read-only view of a JDK set, which shows its elements in random order.
 *
 * @param <E> the type of the elements
 */
public class SetView<E extends @Nullable Object> extends CollectionView<E> implements Set<E> {
  private static final long serialVersionUID = 1;

  public SetView(Set<? extends E> backing, ViewOrder order) {
    super(backing, order);
  }

  SetView(Set<?> backing, Supplier<@Nullable Object[]> snapshot, ViewOrder order) {
    super(backing, snapshot, order);
  }

  @Override
  @SuppressWarnings({"UndefinedEquals", "ReferenceEquality"})
  public boolean equals(@Nullable Object other) {
    return other == this || backing().equals(other);
  }

  @Override
  public int hashCode() {
    return backing().hashCode();
  }
}
