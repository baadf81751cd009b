package dev.riffle.container.storage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Compares the contents of two containers as multisets, where the order does not count. */
public final class Multisets {
  private Multisets() {}

  public static Object key(long bits) {
    return bits;
  }

  public static Object key(Object element, double weight) {
    return List.of(element, weight);
  }

  /** Returns whether two functions give the same objects, each as often, over the first slots. */
  public static boolean same(int size, IntFunction<?> first, IntFunction<?> second) {
    Map<Object, Integer> surplus = new HashMap<>();
    for (int slot = 0; slot < size; slot++) {
      surplus.merge(first.apply(slot), 1, Integer::sum);
      surplus.merge(second.apply(slot), -1, Integer::sum);
    }
    return surplus.values().stream().allMatch(count -> count == 0);
  }
}
