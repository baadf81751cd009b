package dev.riffle.random.internal;

/** Chooses the slots of a sample, at a cost that depends only on their number. */
public final class DistinctSlots {
  /** Up to here, looking through the slots chosen so far is faster than a table of them. */
  private static final int FEW = 32;

  private DistinctSlots() {}

  /** Returns {@code count} distinct slots below {@code size}, in random order. */
  public static int[] of(int count, int size, RandomSource engine) {
    int[] slots = new int[count];
    if (count <= FEW) {
      floyd(slots, size, engine);
      return slots;
    }
    var all = new IndexArray(size);
    for (int i = 0; i < count; i++) {
      slots[i] = all.set(i + engine.below(size - i), all.get(i));
    }
    return slots;
  }

  /**
   * Takes the last steps of a Fisher-Yates shuffle, on just the positions that they fill (Bentley
   * and Floyd, "A Sample of Brilliance", 1987). It never draws again, so no generator can make it
   * hang.
   */
  private static void floyd(int[] slots, int size, RandomSource engine) {
    // One bit for each slot chosen, modulo 64, spares most searches.
    long seen = 0;
    for (int i = 0; i < slots.length; i++) {
      int newest = size - slots.length + i;
      int slot = engine.below(newest + 1);
      if ((seen & 1L << slot) != 0) {
        for (int k = 0; k < i; k++) {
          if (slots[k] == slot) {
            slots[k] = newest;
            seen |= 1L << newest;
          }
        }
      }
      seen |= 1L << slot;
      slots[i] = slot;
    }
  }
}
