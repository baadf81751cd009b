package dev.riffle.container.order;

import static dev.riffle.api.ExecutionPolicy.SEQUENTIAL;

import dev.riffle.algorithm.internal.IntFisherYates;
import dev.riffle.algorithm.internal.IntShuffle;
import dev.riffle.internal.Bounded;
import java.util.random.RandomGenerator;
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
  private final RandomGenerator engine;
  private int done;
  private @Nullable IndexArray partial;
  private int @Nullable [] whole;

  LazyShuffle(int size, RandomGenerator engine) {
    this.size = size;
    this.engine = engine;
  }

  /** Returns the slot that is visited at a position. */
  public int at(int position) {
    if (isWholeAt(position)) {
      return whole()[position];
    }
    if (partial == null) {
      partial = new IndexArray(size);
    }
    for (; done <= position; done++) {
      partial.swap(done, partner(done));
    }
    return partial.get(position);
  }

  /** Returns whether asking for a position takes the whole order. */
  boolean isWholeAt(int position) {
    return whole != null || position >= size / SLOTS_PER_SINGLE_STEP;
  }

  private int partner(int step) {
    return step + Bounded.below(engine, size - step);
  }

  /** Returns the slot for each position. Several threads may then read it. */
  public int[] whole() {
    if (whole == null) {
      int[] slots = partial == null ? IndexArray.identity(size) : partial.toArray();
      int single = size / SLOTS_PER_SINGLE_STEP;
      for (int step = done; step < single; step++) {
        IntFisherYates.swap(slots, step, partner(step));
      }
      IntShuffle.shuffle(SEQUENTIAL, slots, single, 0, size - single, engine);
      whole = slots;
      partial = null;
    }
    return whole;
  }
}
