package dev.riffle.container.traversal;

import dev.riffle.container.order.Chance;
import java.util.ConcurrentModificationException;

/** What a traversal needs of a container. */
public interface Traversable {
  Chance chance();

  int size();

  /** Returns a number that changes whenever an element comes, goes or moves. */
  int modCount();

  /** Exchanges the contents of two slots, which may be the same one. */
  void swap(int i, int j);

  /** Removes the element in a slot, and moves the last one there. */
  void removeAt(int slot);

  /** Fails fast if the container has changed. */
  static void checkUnchanged(int modCount, int expected) {
    if (modCount != expected) {
      throw new ConcurrentModificationException("the container changed during a traversal");
    }
  }
}
