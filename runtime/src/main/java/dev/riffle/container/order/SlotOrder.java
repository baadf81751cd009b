package dev.riffle.container.order;

/** A permutation of a container's slots. */
@FunctionalInterface
public interface SlotOrder {
  /** Returns the slot that is visited at a position. */
  int at(int position);

  /** Does any work that was put off, after which several threads may call {@link #at}. */
  default void complete() {}
}
