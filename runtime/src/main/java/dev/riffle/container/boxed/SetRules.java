package dev.riffle.container.boxed;

import dev.riffle.api.DistinctCollection;
import java.util.Collection;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rules of {@link Set}'s contract that sets and boxed views of sets share. */
public final class SetRules {
  private SetRules() {}

  /**
   * Returns whether two sets are equal. Two of Riffle's sets are compared slot by slot, since a
   * traversal would change their next order.
   */
  public static boolean equal(Set<?> set, IntFunction<?> elementInSlot, @Nullable Object other) {
    if (!(other instanceof Set<?> that) || that.size() != set.size()) {
      return false;
    }
    return (that instanceof DistinctCollection || that instanceof SlotSet)
        ? IntStream.range(0, set.size()).mapToObj(elementInSlot).allMatch(that::contains)
        : set.containsAll(that);
  }

  /** Returns whether the other side of a removal is the larger, and answers in constant time. */
  public static boolean isFasterToScan(int size, Collection<?> others) {
    return others instanceof Set && others.size() >= size;
  }

  /** Removes values from a set whose look-ups cannot fail. */
  public static boolean removeAll(Set<?> set, Collection<?> values) {
    if (isFasterToScan(set.size(), values)) {
      return set.removeIf(values::contains);
    }
    boolean changed = false;
    for (Object value : values.toArray()) {
      changed |= set.remove(value);
    }
    return changed;
  }
}
