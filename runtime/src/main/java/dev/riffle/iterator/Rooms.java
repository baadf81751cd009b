package dev.riffle.iterator;

import dev.riffle.api.RandomCollection;
import dev.riffle.internal.Sizes;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.BlockingQueue;

/** Makes room in a JDK collection, as far as it has a way to. */
final class Rooms {
  private Rooms() {}

  /** Refuses {@code count} more elements if they cannot fit, and otherwise grows at most once. */
  static void reserve(Collection<?> target, int count) {
    if (target instanceof RandomCollection<?> container && count > Sizes.MAX - target.size()) {
      refuse(container, count);
    }
    int needed = Sizes.afterAdding(target.size(), count, Sizes.MAX);
    if (target instanceof BlockingQueue<?> queue && count > queue.remainingCapacity()) {
      throw new IllegalArgumentException(
          "cannot add " + count + " elements: there is room for " + queue.remainingCapacity());
    }
    // A set may drop most of the values, so it is left to grow as they come.
    if (target instanceof RandomCollection<?> container && !(target instanceof Set)) {
      container.ensureCapacity(needed);
    }
  }

  /** Only the container knows its maximum size, and it names that when it refuses. */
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
}
