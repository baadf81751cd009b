package dev.riffle.container.storage;

import dev.riffle.container.order.ContainerRandom;
import dev.riffle.random.internal.RandomSource;
import org.jspecify.annotations.Nullable;

/**
 * Shuffles further slots in among a container's first slots, which are already in random order. The
 * constructor takes every number that a caller's generator must give, so a generator can fail only
 * before anything has moved.
 */
public final class PlannedShuffle {
  /** Summing this many weights anew takes about as long as one swap that keeps the sums right. */
  private static final int SLOTS_SUMMED_PER_SWAP = 32;

  private final Parts parts;
  private final int done;
  private final int end;

  /** The source for the tuned shuffle, which can do the work if there is only one part to move. */
  private final @Nullable RandomSource engine;

  /** The place for each slot from {@link #done} on, if a caller's generator had to give them. */
  private int @Nullable [] places;

  /** Plans to mix the slots up to {@code end} in among the first {@code done}. */
  public PlannedShuffle(Parts parts, int done, int end) {
    ContainerRandom random = parts.random;
    this.parts = parts;
    this.done = random.onIteration ? end : done;
    this.end = end;
    engine = this.done < end && parts.keysAreAlone() ? random.safeEngine() : null;
    if (engine == null && random.supplied() != null) {
      places = new int[end - this.done];
      for (int i = 0; i < places.length; i++) {
        places[i] = random.place(done + i);
      }
    }
  }

  public void run() {
    Weights weights = parts.weights;
    if (engine != null) {
      parts.keys.shuffle(done, end, engine);
    } else if (weights == null || end - done <= end / SLOTS_SUMMED_PER_SWAP) {
      for (int slot = done; slot < end; slot++) {
        parts.swap(slot, placeOf(slot));
      }
    } else {
      for (int slot = done; slot < end; slot++) {
        int place = placeOf(slot);
        parts.swapAllButWeights(slot, place);
        weights.swapInBulk(slot, place);
      }
      weights.endBulk(0, end);
    }
  }

  private int placeOf(int slot) {
    return places != null ? places[slot - done] : parts.random.place(slot);
  }
}
