package dev.riffle.algorithm.internal;

import dev.riffle.processor.template.Template;

/**
 * Swaps a run of appended elements to their {@link Places}, in a loop whose cache misses overlap.
 */
@Template
public final class KTypePlacing {
  private KTypePlacing() {}

  /** Places the elements from {@code from} up to {@code to}. The places are not used up. */
  public static <KType> void place(KType[] a, int from, int to, Places places) {
    for (int i = from; i < to; i++) {
      i = quickly(a, i, to, places, i - from);
      if (i < to) {
        KTypeFisherYates.swap(a, i, places.peek(i - from, i + 1));
      }
    }
  }

  private static <KType> int quickly(KType[] a, int from, int to, Places places, int ahead) {
    return places.startsWord(ahead)
        ? KTypeSwapLoops.placePairs(a, from, to, places.state(ahead))
        : from;
  }
}
