package dev.riffle.container;

import dev.riffle.algorithm.internal.DoubleFisherYates;
import dev.riffle.algorithm.internal.FisherYates;
import dev.riffle.algorithm.internal.IndexPairs;
import dev.riffle.algorithm.internal.IntFisherYates;
import dev.riffle.algorithm.internal.LongFisherYates;
import dev.riffle.internal.Sizes;
import dev.riffle.random.SplitMix64;
import org.jspecify.annotations.Nullable;

/**
 * Lets a large list or set that keeps growing place its new elements a block at a time. The places
 * are chosen ahead, which runs as SIMD. Adding then only appends, and the swaps that are owed
 * follow in one loop, where their cache misses overlap.
 *
 * <p>They are made when the block is full, or as soon as anything looks at the slots. The result is
 * that of swapping at once, so no order depends on when that is.
 */
final class Placer {
  static final int BLOCK = 1024;

  /** Below this size, the places would take too large a share of the memory. */
  static final int MIN_SIZE = 4 * BLOCK;

  private final int[] places = new int[BLOCK];
  private int start;
  private Object @Nullable [] arrays;

  int placeOf(int slot) {
    return places[slot - start];
  }

  /** Lets go of arrays that are being replaced. */
  void forgetArrays() {
    arrays = null;
  }

  /**
   * Makes the swaps that are owed and, for an add, grows and plans. This is one long method on
   * purpose. C2 inlines no method of more than 325 bytes, so {@code add} stays small enough to be
   * inlined into its caller's loop.
   */
  static void catchUp(Slots slots, boolean adding) {
    int size = slots.size;
    Placer placer = slots.placer;
    if (placer != null && slots.owesSwaps) {
      // Threads that only read may share a container, so several may get here at once.
      synchronized (placer) {
        int from = slots.owesSwaps ? placer.start : size;
        if (placer.arrays == null) {
          placer.arrays = slots.arrays();
        }
        boolean typed = ArrayShuffles.hasForms(placer.arrays);
        for (int k = 0; typed && k < placer.arrays.length; k++) {
          if (placer.arrays[k] instanceof int[] ints) {
            for (int slot = from; slot < size; slot++) {
              IntFisherYates.swap(ints, slot, placer.placeOf(slot));
            }
          } else if (placer.arrays[k] instanceof long[] longs) {
            for (int slot = from; slot < size; slot++) {
              LongFisherYates.swap(longs, slot, placer.placeOf(slot));
            }
          } else if (placer.arrays[k] instanceof double[] doubles) {
            for (int slot = from; slot < size; slot++) {
              DoubleFisherYates.swap(doubles, slot, placer.placeOf(slot));
            }
          } else {
            for (int slot = from; slot < size; slot++) {
              FisherYates.swap((Object[]) placer.arrays[k], slot, placer.placeOf(slot));
            }
          }
        }
        for (int slot = from; !typed && slot < size; slot++) {
          slots.swap(slot, placer.placeOf(slot));
        }
        for (int slot = from; slots.index != null && slot < size; slot++) {
          slots.index.relink(slot);
          slots.index.relink(placer.placeOf(slot));
        }
        slots.appendEnd = 0;
        slots.owesSwaps = false;
      }
    }
    if (adding) {
      slots.reserve(1);
      if (size >= slots.planAt && size <= Sizes.MAX - BLOCK) {
        placer = placer == null ? new Placer() : placer;
        IndexPairs.fill(placer.places, size + 1, (SplitMix64) slots.shuffler.engine);
        placer.start = size;
        slots.startPlan(placer, size + BLOCK);
      }
    }
  }
}
