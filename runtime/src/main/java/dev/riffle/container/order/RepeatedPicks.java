package dev.riffle.container.order;

import dev.riffle.random.internal.BulkDraws;

/** Chooses the slots of several picks, at a cost that depends only on their number. */
public final class RepeatedPicks {
  /** Up to here, single picks are faster than setting up a bulk draw. */
  private static final int FEW = 32;

  private RepeatedPicks() {}

  /** Returns the slots of {@code count} picks. Made in bulk, they take several from each word. */
  public static int[] withReplacement(int count, int size, ContainerRandom random) {
    int[] slots = new int[count];
    if (count <= FEW) {
      for (int i = 0; i < count; i++) {
        slots[i] = random.below(size);
      }
    } else {
      BulkDraws.ints(slots, 0, count, 0, size - 1, random.bulkEngine());
    }
    return slots;
  }
}
