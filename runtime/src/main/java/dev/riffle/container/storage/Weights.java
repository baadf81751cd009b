package dev.riffle.container.storage;

import dev.riffle.internal.Elements;
import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.random.RandomGenerator;

/** Gives each slot a weight, and chooses slots by weight. */
public final class Weights {
  /** The most slots. */
  public static final int MAX_SIZE = 1 << 29;

  /** Two numbers below 2 to this power have a finite sum. */
  private static final int SAFE_EXPONENT = 1022;

  private final Levels levels = new Levels();
  private double[] weights = {};

  /** For each slot with a weight above 0, its index in its level. */
  private int[] positions = {};

  public double get(int slot) {
    return weights[slot];
  }

  /** Returns the sum of the weights. One that was just finite stays so in any rounding. */
  public double total() {
    return Math.min(levels.total(), Double.MAX_VALUE);
  }

  /**
   * Makes room for a weight or refuses it, so that a change to it cannot fail.
   *
   * @param replaced the weight that leaves the total in exchange
   */
  public void admit(double weight, double replaced) {
    Elements.checkWeight(weight);
    if ((weight > 0x1p1022 || levels.exponentOfTotal() > SAFE_EXPONENT)
        && Double.isInfinite(total() - replaced + weight)) {
      throw new IllegalArgumentException(
          "weight " + weight + " would overflow the total of " + (total() - replaced));
    }
    if (weight > 0) {
      levels.reserve(weight, weights.length);
    }
  }

  /** Puts an admitted weight at a place, whose own moves to the free slot {@code last}. */
  public void insert(int last, int place, double weight) {
    if (place != last) {
      link(last, weights[place], positions[place]);
    }
    enter(place, weight);
  }

  /** Appends a weight from a whole that was finite, in whatever order its sum was rounded. */
  public void restore(int last, double weight) {
    admit(weight, levels.exponentOfTotal() > SAFE_EXPONENT ? total() * 0x1p-40 : 0);
    enter(last, weight);
  }

  /** Changes the weight of a slot, or refuses the new one. */
  public void change(int slot, double weight) {
    admit(weight, weights[slot]);
    set(slot, weight);
  }

  /** Changes the weight of a slot to one that was admitted. */
  public void set(int slot, double weight) {
    leave(slot);
    enter(slot, weight);
  }

  /** Drops the weight of a slot, to which the one from {@code last} moves. */
  public void remove(int slot, int last) {
    leave(slot);
    if (slot != last) {
      link(slot, weights[last], positions[last]);
    }
  }

  public void swap(int i, int j) {
    double weight = weights[i];
    int position = positions[i];
    link(i, weights[j], positions[j]);
    link(j, weight, position);
  }

  private void enter(int slot, double weight) {
    // Adding 0 turns -0 into 0.
    weights[slot] = weight + 0.0;
    if (weight > 0) {
      positions[slot] = levels.add(slot, weight);
    }
  }

  private void leave(int slot) {
    if (weights[slot] > 0) {
      positions[levels.remove(positions[slot], weights[slot])] = positions[slot];
    }
  }

  private void link(int slot, double weight, int position) {
    weights[slot] = weight;
    positions[slot] = position;
    if (weight > 0) {
      levels.of(weight).set(position, slot, weight);
    }
  }

  public void clear() {
    levels.clear();
  }

  public void resize(int capacity) {
    if (capacity <= weights.length) {
      levels.trim();
    }
    positions = Arrays.copyOf(positions, capacity);
    weights = Arrays.copyOf(weights, capacity);
  }

  /** Returns one of {@code size} slots, in proportion to their weights. */
  public int pick(int size, RandomGenerator engine) {
    if (levels.members() == 0) {
      throw new NoSuchElementException(
          size == 0 ? "the container is empty" : "all " + size + " elements have weight 0");
    }
    return levels.pick(weights, engine);
  }

  /** Returns distinct slots, each picked from those that are left. */
  public int[] sample(int count, RandomGenerator engine) {
    if (count > levels.members()) {
      throw new IllegalArgumentException(
          "cannot sample "
              + count
              + " elements: only "
              + levels.members()
              + " have a weight above 0");
    }
    return levels.sample(count, weights, engine);
  }
}
