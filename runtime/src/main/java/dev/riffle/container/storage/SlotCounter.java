package dev.riffle.container.storage;

import java.util.ConcurrentModificationException;

/** How many slots of a container are in use, and how often that or their order has changed. */
public final class SlotCounter {
  public int size;

  /** Changes whenever an element comes, goes or moves. */
  public int modCount;

  /** Counts one more element, and returns the slot that was free. */
  public int grow() {
    modCount++;
    return size++;
  }

  /** Counts one element less, and returns the slot that was the last. */
  public int shrink() {
    modCount++;
    return --size;
  }

  /** Fails fast if the container has changed. */
  public void checkUnchanged(int expectedModCount) {
    if (modCount != expectedModCount) {
      throw new ConcurrentModificationException("the container changed during a traversal");
    }
  }
}
