package dev.riffle.container.order;

import dev.riffle.random.internal.BulkDraws;
import dev.riffle.random.internal.RandomSource;

/** Chooses several slots, at a cost that depends only on their number. */
public final class Samples {
  /** Up to here, looking through the slots chosen so far is faster than a table of them. */
  private static final int FEW = 32;

  private Samples() {}

  /** Returns the slots of {@code count} picks. Made in bulk, they take several from each word. */
  public static int[] withReplacement(int count, int size, Chance chance) {
    int[] slots = new int[count];
    if (count <= FEW) {
      for (int i = 0; i < count; i++) {
        slots[i] = chance.below(size);
      }
    } else {
      RandomSource engine = chance.safeEngine();
      BulkDraws.ints(slots, 0, count, 0, size - 1, engine != null ? engine : chance);
    }
    return slots;
  }

  /** Returns {@code count} distinct slots below {@code size}, in random order. */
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
