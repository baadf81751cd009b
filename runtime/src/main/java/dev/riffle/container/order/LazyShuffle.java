package dev.riffle.container.order;

import static dev.riffle.api.ExecutionPolicy.SEQUENTIAL;

import dev.riffle.algorithm.internal.IntFisherYates;
import dev.riffle.algorithm.internal.IntShuffle;
import dev.riffle.random.internal.IndexArray;
import dev.riffle.random.internal.RandomSource;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An exactly uniform order of slots. The first few positions each take one step of a Fisher-Yates
 * shuffle when they are asked for, and the rest are then shuffled at once. The order is the same
 * however it is asked for.
 */
public final class LazyShuffle {
  /** A single step costs about ten of the others, so these add a tenth to a whole traversal. */
  private static final int SLOTS_PER_SINGLE_STEP = 128;

  private final int size;
  private final RandomSource engine;

  /** The slots of the first positions, of which {@code done} are chosen. */
  private int[] first = {};

  private int done;

  /** The slots that are left to choose from, at the positions after those. */
  private @Nullable IndexArray rest;

  private int @Nullable [] whole;

  LazyShuffle(int size, RandomSource engine) {
    this.size = size;
    this.engine = engine;
  }

  /** Returns the slot that is visited at a position. */
  public int at(int position) {
    return through(position)[position];
  }

  /** Returns the slots up to a position and some way past it, so that few calls give them all. */
  public int[] through(int position) {
    int single = size / SLOTS_PER_SINGLE_STEP;
    if (whole != null || position >= single) {
      return whole();
    }
    if (rest == null) {
      rest = new IndexArray(size);
    }
    if (position >= first.length) {
      first = Arrays.copyOf(first, Math.min(4 * position + 1, single));
    }
    for (; done < first.length; done++) {
      first[done] = rest.set(partner(done), rest.get(done));
    }
    return first;
  }

  private int partner(int step) {
    return step + engine.below(size - step);
  }

  /** Returns the slot for each position. Several threads may then read it. */
  public int[] whole() {
    if (whole == null) {
      int[] slots = rest == null ? IndexArray.identity(size) : rest.toArray();
      System.arraycopy(first, 0, slots, 0, done);
      int single = size / SLOTS_PER_SINGLE_STEP;
      for (int step = done; step < single; step++) {
        IntFisherYates.swap(slots, step, partner(step));
      }
      IntShuffle.shuffle(SEQUENTIAL, slots, single, 0, size - single, engine);
      whole = slots;
      rest = null;
    }
    return whole;
  }
}
