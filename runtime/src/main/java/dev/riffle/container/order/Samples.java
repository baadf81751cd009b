package dev.riffle.container.order;

/** Chooses distinct slots in random order, at a cost that depends only on their number. */
public final class Samples {
  /** Up to here, looking through the slots chosen so far is faster than a table of them. */
  private static final int FEW = 32;

  private Samples() {}

  /** Returns {@code count} of the slots below {@code size}. */
  public static int[] of(int count, int size, Chance chance) {
    int[] slots = new int[count];
    if (count <= FEW) {
      floyd(slots, size, chance);
      return slots;
    }
    var all = new IndexArray(size);
    for (int i = 0; i < count; i++) {
      slots[i] = all.set(i + chance.below(size - i), all.get(i));
    }
    return slots;
  }

  /**
   * The last steps of a Fisher-Yates shuffle, on just the positions that they fill (Bentley and
   * Floyd, "A Sample of Brilliance", 1987). It never draws again, so no generator can make it hang.
   */
  private static void floyd(int[] slots, int size, Chance chance) {
    // One bit for each slot chosen, modulo 64, spares most searches.
    long seen = 0;
    for (int i = 0; i < slots.length; i++) {
      int newest = size - slots.length + i;
      int slot = chance.below(newest + 1);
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
