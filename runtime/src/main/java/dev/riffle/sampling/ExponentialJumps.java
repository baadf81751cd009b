package dev.riffle.sampling;

import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import dev.riffle.random.internal.RandomSource;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Says which values of a stream enter a weighted reservoir, by the exponential jumps of Efraimidis
 * and Spirakis ("Weighted Random Sampling with a Reservoir", 2006). Each value finishes after an
 * exponential time with its weight as the rate, and the first to finish stay. Times are kept as
 * logarithms, so no weight makes one overflow.
 */
final class ExponentialJumps {
  /** A heap with the latest time at its root, and the slot of each. */
  private double[] times = {};

  private int[] slots = {};
  private int count;

  /**
   * The square root of the latest time, once the reservoir is full. The time itself may not fit in
   * a double.
   */
  private double rootOfLimit = Double.POSITIVE_INFINITY;

  /** An exponential number, less the weight times the limit of each value passed over since. */
  private double budget;

  int count() {
    return count;
  }

  /** Returns whether a value with a positive weight is passed over, and if so counts that. */
  boolean passes(double weight) {
    double cost = weight * rootOfLimit * rootOfLimit;
    boolean passed = cost < budget;
    budget -= passed ? cost : 0;
    return passed;
  }

  /** Returns the slot for a value that did not pass. If the engine fails, nothing changes. */
  int admit(double weight, int size, RandomSource engine) {
    // The time is exponential, given that it is under the limit.
    double chance = -StrictMath.expm1(-(weight * rootOfLimit * rootOfLimit));
    double time = -StrictMath.log1p(-chance * engine.openUnit());
    double newBudget = newBudget(engine);
    int slot =
        enter(StrictMath.log(Math.max(time, Double.MIN_VALUE)) - StrictMath.log(weight), size);
    budget = newBudget;
    return slot;
  }

  private static double newBudget(RandomSource engine) {
    return -StrictMath.log(engine.openUnit());
  }

  /**
   * Draws a new budget for the values to come. An exponential number has no memory, so that is fair
   * at any point.
   */
  void restart(RandomSource engine) {
    budget = newBudget(engine);
  }

  /** Takes in the logarithm of a time, in place of the latest if there is no room. */
  int enter(double time, int size) {
    int slot = count < size ? count : slots[0];
    int at;
    if (count < size) {
      if (count == times.length) {
        slots = Arrays.copyOf(slots, Sizes.grow(count, count + 1, size));
        times = Arrays.copyOf(times, slots.length);
      }
      for (at = count++; at > 0 && times[(at - 1) / 2] < time; at = (at - 1) / 2) {
        move((at - 1) / 2, at);
      }
    } else {
      at = sink(time);
    }
    times[at] = time;
    slots[at] = slot;
    if (count == size) {
      rootOfLimit = StrictMath.exp(times[0] / 2);
    }
    return slot;
  }

  private int sink(double time) {
    int at = 0;
    while (at < count / 2) {
      int child = 2 * at + 1;
      child += child + 1 < count && times[child + 1] > times[child] ? 1 : 0;
      if (times[child] <= time) {
        break;
      }
      move(child, at);
      at = child;
    }
    return at;
  }

  private void move(int from, int to) {
    times[to] = times[from];
    slots[to] = slots[from];
  }

  /** Returns the places in the heap, from the earliest time to the latest. */
  int[] ranking() {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(at -> times[at]))
        .mapToInt(at -> at)
        .toArray();
  }

  double timeAt(int at) {
    return times[at];
  }

  int slotAt(int at) {
    return slots[at];
  }

  /** Adds the budget, and the list of the times from the earliest to the latest. */
  void save(State state) {
    state.addDouble(budget).add(count);
    for (int at : ranking()) {
      state.addDouble(times[at]);
    }
  }

  /** Takes what was saved. Each time gets its place in the list as its slot. */
  void restore(StateReader in, int size, long seen) {
    budget = in.nextDouble();
    if (!(budget >= 0 && budget < 64)) {
      throw new IllegalArgumentException("no reservoir has the budget " + budget);
    }
    for (int left = Sizes.check(in.nextInt(), (int) Math.min(size, seen)); left > 0; left--) {
      double time = in.nextDouble();
      if (!Double.isFinite(time)) {
        throw new IllegalArgumentException("no value has the time " + time);
      }
      enter(time, size);
    }
  }
}
