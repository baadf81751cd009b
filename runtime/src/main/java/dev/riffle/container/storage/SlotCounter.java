package dev.riffle.container.storage;

import java.util.ConcurrentModificationException;

/** Counts a container's elements, and the changes by which its iterators fail fast. */
public final class SlotCounter {
  public int size;

  /** This count rises whenever an element is added, removed or moved. */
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
