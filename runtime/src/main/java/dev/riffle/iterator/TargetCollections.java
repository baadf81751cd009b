package dev.riffle.iterator;

import dev.riffle.api.RandomCollection;
import dev.riffle.internal.Sizes;
import dev.riffle.iterator.internal.ContainerIterator;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;

/**
 * Checks and reserves the capacity of a collection that an inserter adds to, and tells whether an
 * iterator may be reading that collection.
 */
final class TargetCollections {
  private TargetCollections() {}

  /** Refuses {@code count} more elements if they cannot fit, and otherwise grows at most once. */
  static void reserve(Collection<?> target, int count) {
    int needed = check(target, count);
    // A set may drop most of the values, so it is left to grow as they come.
    if (target instanceof RandomCollection<?> container && !(target instanceof Set)) {
      container.ensureCapacity(needed);
    }
  }

  /** Refuses {@code count} more elements if they cannot fit, and returns the size with them. */
  static int check(Collection<?> target, int count) {
    // Some collections count their elements at each call, such as concurrent queues and subsets.
    boolean knowsItsSize =
        target instanceof List
            || target instanceof ArrayDeque
            || target instanceof RandomCollection;
    int size = knowsItsSize ? target.size() : 0;
    if (target instanceof RandomCollection<?> container && count > Sizes.MAX - size) {
      refuse(container, count);
    }
    int needed = Sizes.afterAdding(size, count, Sizes.MAX);
    if (target instanceof BlockingQueue<?> queue && count > queue.remainingCapacity()) {
      throw new IllegalArgumentException(
          "cannot add " + count + " elements: there is room for " + queue.remainingCapacity());
    }
    return needed;
  }

  /**
   * Refuses too many elements. Only the container knows its maximum size, so this method asks it
   * for too much room and passes its message on.
   */
  private static void refuse(RandomCollection<?> container, int count) {
    try {
      container.ensureCapacity(Integer.MAX_VALUE);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "cannot add " + count + " elements to " + container.size() + ": " + e.getMessage(), e);
    }
  }

  /** Returns how many of {@code count} equal values a collection can tell apart from fewer. */
  static int effectiveRepeats(Collection<?> target, int count) {
    return target instanceof Set ? Math.min(count, 1) : count;
  }

  /**
   * Returns how far to read an iterator before adding: to its end if it may be the target's own.
   */
  static int readAhead(Iterator<?> source, Collection<?> target) {
    // A set gains nothing from its own elements, so its iterator stays valid.
    return !(target instanceof Set) && mayTraverse(source, target) ? Sizes.MAX : 0;
  }

  /**
   * Returns whether an iterator may be the target's own. No iterator names its collection, but the
   * class of a JDK iterator is nested in that of its collection.
   */
  private static boolean mayTraverse(Iterator<?> source, Collection<?> target) {
    if (source instanceof ContainerIterator) {
      return target instanceof RandomCollection;
    }
    Class<?> owner = source.getClass().getEnclosingClass();
    // A list of one class may be a view of a list of another.
    return owner != null
        && (owner.isInstance(target)
            || (List.class.isAssignableFrom(owner) && target instanceof List));
  }
}
