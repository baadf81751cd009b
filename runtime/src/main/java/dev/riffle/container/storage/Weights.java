package dev.riffle.container.storage;

import dev.riffle.container.order.Chance;
import dev.riffle.internal.Elements;
import dev.riffle.internal.SerialInput;
import dev.riffle.internal.SerialOutput;
import dev.riffle.internal.Sizes;
import dev.riffle.random.SplitMix64;
import java.io.IOException;
import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Gives each slot a weight, and chooses slots by weight: from {@link Levels} while the weights
 * change, and from a {@link PickTable} once they have stood still for long enough to repay one.
 */
public final class Weights {

  /** Two numbers below 2 to this power have a finite sum. */
  private static final int SAFE_EXPONENT = 1022;

  /**
   * Building a table takes up to one and a half picks from the levels for each slot, and about ten
   * more. After this many picks, a table that is never used has added a tenth to their time.
   */
  private static final int PICKS_PER_SLOT = 16;

  private static final int PICKS_PER_TABLE = 128;

  /** Up to here, a sample picks from the table, and picks again after a repeat. */
  private static final int FEW = 16;

  private static final int REPEATS_IN_A_ROW = 3;

  /** One call for this many picks for each slot repays a table by itself. */
  private static final int PICKS_PER_SLOT_IN_A_CALL = 3;

  private final Levels levels = new Levels();
  private double[] weights = {};

  /** For each slot with a weight above 0, its index in its level. */
  private int[] positions = {};

  /** The picks from the levels since a weight last changed or moved. */
  private long picks;

  private @Nullable PickTable table;

  private int changes;

  public double get(int slot) {
    return weights[slot];
  }

  /** Returns a number that changes whenever a weight changes or moves. */
  public int changes() {
    return changes;
  }

  public boolean canPick() {
    return levels.members() > 0;
  }

  /** Returns the sum of the weights. One that was just finite stays so in any rounding. */
  public double total() {
    return Math.min(levels.total(0), Double.MAX_VALUE);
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
    reserve(weight);
  }

  private void reserve(double weight) {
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

  /** Appends a weight of a whole that was admitted. Its sum may round otherwise in this order. */
  public void restore(int last, double weight) {
    Elements.checkWeight(weight);
    reserve(weight);
    enter(last, weight);
    if (isNearOverflow() && levels.total(-1) > 0x1.00001p1023) {
      throw new IllegalArgumentException("weight " + weight + " would overflow the total");
    }
  }

  /** Returns whether the present weights could be what takes a total over the largest double. */
  public boolean isNearOverflow() {
    return levels.exponentOfTotal() > 960;
  }

  /** Takes the weights of others, and all else that their picks depend on. */
  void copyFrom(Weights other, int size) {
    for (int slot = 0; slot < size; slot++) {
      restore(slot, other.weights[slot]);
    }
    arrange(other.positions, size);
    picks = other.picks;
    table = other.table;
  }

  /** Writes what picks depend on besides the weights. */
  public void writeState(SerialOutput out, int size) throws IOException {
    out.writeLong(picks);
    for (int slot = 0; slot < size; slot++) {
      out.writeInt(weights[slot] > 0 ? positions[slot] : 0);
    }
  }

  /** Reads that, once the weights are restored. Without them all, it only passes over it. */
  public void readState(SerialInput in, int size, boolean allRestored) throws IOException {
    long stored = Sizes.checkCount(in.readLong());
    int[] wanted = new int[size];
    for (int slot = 0; slot < size; slot++) {
      wanted[slot] = in.readInt();
    }
    if (stored > 0 && allRestored && levels.members() == 0) {
      throw new IllegalArgumentException(stored + " picks were made with no weight above 0");
    }
    if (allRestored) {
      arrange(wanted, size);
      countPicks(stored, size);
    }
  }

  /** Gives each slot an index in its level, or refuses indices that would lose a member. */
  private void arrange(int[] wanted, int size) {
    for (int slot = 0; slot < size; slot++) {
      if (weights[slot] > 0) {
        link(slot, weights[slot], Objects.checkIndex(wanted[slot], levels.of(weights[slot]).count));
      }
    }
    for (int slot = 0; slot < size; slot++) {
      if (weights[slot] > 0 && Level.slot(levels.of(weights[slot]).member(wanted[slot])) != slot) {
        throw new IllegalArgumentException(
            "two weights of one level have the index " + wanted[slot]);
      }
    }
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
    dropTable();
    leave(slot);
    if (slot != last) {
      link(slot, weights[last], positions[last]);
    }
  }

  public void swap(int i, int j) {
    dropTable();
    double weight = weights[i];
    int position = positions[i];
    link(i, weights[j], positions[j]);
    link(j, weight, position);
  }

  private void enter(int slot, double weight) {
    dropTable();
    weights[slot] = weight;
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

  private void dropTable() {
    changes++;
    picks = 0;
    table = null;
  }

  public void clear() {
    dropTable();
    levels.clear();
  }

  public void resize(int capacity) {
    if (capacity <= weights.length) {
      levels.trim();
    }
    positions = Arrays.copyOf(positions, capacity);
    weights = Arrays.copyOf(weights, capacity);
  }

  /** Returns one of {@code size} slots, in proportion to their weights. It writes nothing. */
  public int pick(int size, RandomGenerator engine) {
    if (levels.members() == 0) {
      throw new NoSuchElementException(
          size == 0 ? "the container is empty" : "all " + size + " elements have weight 0");
    }
    return levels.pick(weights, engine);
  }

  /** The same with the container's own source, whose caller has the container to itself. */
  public int pickOwn(int size, Chance chance) {
    PickTable ready = table;
    if (ready == null) {
      return pickAndCount(size, chance);
    }
    int slot = ready.slotOf(chance.nextInt() >>> 1);
    return slot < size ? slot : pickLeftOver(ready, size, chance);
  }

  private int pickAndCount(int size, Chance chance) {
    int slot = pick(size, chance);
    countPicks(1, size);
    return slot;
  }

  private void countPicks(long count, int size) {
    picks += count;
    if (picks >= picksForATable(size)) {
      table = PickTable.of(weights, size, total());
    }
  }

  private static long picksForATable(int size) {
    return (long) PICKS_PER_SLOT * size + PICKS_PER_TABLE;
  }

  private int pickLeftOver(PickTable ready, int size, Chance chance) {
    int slot = ready.slotOfFraction(weights, size, chance);
    return slot >= 0 ? slot : pick(size, chance);
  }

  /** Returns the slots of many picks. */
  public int[] pickMany(int count, int size, Chance chance) {
    int[] slots = new int[count];
    if (table == null && canPick() && count >= (long) PICKS_PER_SLOT_IN_A_CALL * size + FEW) {
      countPicks(picksForATable(size), size);
    }
    PickTable ready = table;
    SplitMix64 engine = ready == null || count <= FEW ? null : chance.safeEngine();
    if (ready == null || engine == null) {
      Arrays.setAll(slots, i -> pickOwn(size, chance));
      return slots;
    }
    for (int i = ready.fill(slots, 0, size, engine);
        i < count;
        i = ready.fill(slots, i + 1, size, engine)) {
      slots[i] = pickLeftOver(ready, size, chance);
    }
    return slots;
  }

  /** Returns one of some slots, of which one at least has a weight above 0. It writes nothing. */
  public int pickAmong(int[] slots, RandomGenerator engine) {
    var few = new Weights();
    few.resize(slots.length);
    for (int i = 0; i < slots.length; i++) {
      few.restore(i, weights[slots[i]]);
    }
    return slots[few.pick(slots.length, engine)];
  }

  /** Returns distinct slots, each picked from those that are left. */
  public int[] sample(int count, int size, Chance chance) {
    if (count > levels.members()) {
      throw new IllegalArgumentException(
          "cannot sample "
              + count
              + " elements: only "
              + levels.members()
              + " have a weight above 0");
    }
    if (table != null && count <= FEW) {
      return sampleByPicks(count, size, chance);
    }
    int[] slots = levels.sample(count, weights, chance);
    if (count <= FEW) {
      countPicks(count, size);
    }
    return slots;
  }

  private int[] sampleByPicks(int count, int size, Chance chance) {
    int[] slots = new int[count];
    int found = 0;
    for (int repeats = 0; found < count && repeats < REPEATS_IN_A_ROW; ) {
      slots[found] = pickOwn(size, chance);
      repeats = isRepeat(slots, found) ? repeats + 1 : 0;
      found += repeats == 0 ? 1 : 0;
    }
    // The slots so far hold much of the weight. A fresh sample, less them, is one of the others.
    int[] fresh = found < count ? levels.sample(count, weights, chance) : slots;
    for (int i = 0; found < count; i++) {
      slots[found] = fresh[i];
      found += isRepeat(slots, found) ? 0 : 1;
    }
    return slots;
  }

  private static boolean isRepeat(int[] slots, int last) {
    boolean repeat = false;
    for (int i = 0; i < last; i++) {
      repeat |= slots[i] == slots[last];
    }
    return repeat;
  }
}
