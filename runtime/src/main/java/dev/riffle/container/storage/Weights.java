package dev.riffle.container.storage;

import dev.riffle.container.order.ContainerRandom;
import dev.riffle.internal.Elements;
import dev.riffle.internal.Refusals;
import dev.riffle.random.internal.RandomSource;
import dev.riffle.random.internal.SumTree;
import org.jspecify.annotations.Nullable;

/**
 * Gives each slot a weight, and chooses slots by weight: from a {@link SumTree} while the weights
 * change, and from a {@link PickTable} once they have stood still for long enough to repay one.
 */
public final class Weights {
  /** After this many picks for each slot, a table that is never used has added little to them. */
  private static final int PICKS_PER_SLOT = 16;

  private static final int PICKS_PER_TABLE = 128;

  /** One call for this many picks for each slot repays a table by itself. */
  private static final int PICKS_PER_SLOT_IN_A_CALL = 3;

  /** Up to here, a sample picks from the table, and picks again after a repeat. */
  private static final int FEW = 16;

  private static final int REPEATS_IN_A_ROW = 3;

  private final SumTree tree = new SumTree();

  /** The number of weights above 0. */
  private int positive;

  /** The picks from the tree since a weight last changed or moved. */
  private long picks;

  private @Nullable PickTable table;

  private int changes;

  public double get(int slot) {
    return tree.get(slot);
  }

  /** Returns a number that changes whenever a weight changes or moves. */
  public int changes() {
    return changes;
  }

  /** Returns the number of weights above 0. */
  public int positiveCount() {
    return positive;
  }

  public boolean canPick() {
    return positive > 0;
  }

  /** Returns the sum of the weights. One that was just finite stays so in any order. */
  public double total() {
    return canPick() ? Math.min(tree.total(), Double.MAX_VALUE) : 0;
  }

  /** Returns whether the present weights could be what takes a total over the largest double. */
  public boolean isNearOverflow() {
    return tree.total() > 0x1p960;
  }

  /**
   * Refuses a weight that is bad, or too large for the total.
   *
   * @param replaced the weight that leaves the total in exchange
   */
  public void check(double weight, double replaced) {
    Elements.checkWeight(weight);
    if (tree.total() - replaced + weight > Double.MAX_VALUE && weight > replaced) {
      throw Refusals.overflow(weight, "", total() - replaced);
    }
  }

  /** Puts a checked weight at a place, whose own moves to the free slot {@code last}. */
  public void insert(int last, int place, double weight) {
    noteChange(0, weight);
    if (place != last) {
      tree.set(last, get(place));
    }
    tree.set(place, weight);
  }

  /** Changes the weight of a slot, or refuses the new one. */
  public void change(int slot, double weight) {
    check(weight, get(slot));
    noteChange(get(slot), weight);
    tree.set(slot, weight);
  }

  /** Drops the weight of a slot, to which the one from {@code last} moves. */
  public void remove(int slot, int last) {
    noteChange(get(slot), 0);
    tree.set(slot, get(last));
    tree.set(last, 0);
  }

  void swap(int i, int j) {
    dropTable();
    double held = get(i);
    tree.set(i, get(j));
    tree.set(j, held);
  }

  /** Puts one of many weights in the free slot. The caller then ends with {@link #endBulk}. */
  public void appendInBulk(int last, double weight) {
    Elements.checkWeight(weight);
    noteChange(0, weight);
    tree.setUnsummed(last, weight);
  }

  /** Makes one of many swaps. The caller then ends with {@link #endBulk}. */
  void swapInBulk(int i, int j) {
    dropTable();
    double held = get(i);
    tree.setUnsummed(i, get(j));
    tree.setUnsummed(j, held);
  }

  /** Makes picks and the total follow the bulk changes to a range of slots. */
  public void endBulk(int from, int to) {
    tree.sum(from, to);
  }

  /**
   * Refuses the weight at which the sum overflows, if there is one.
   *
   * @param slack the share by which the sum may exceed the largest double
   */
  public void checkTotal(int size, double slack) {
    double half = 0;
    for (int slot = 0; slot < size && tree.total() > Double.MAX_VALUE; slot++) {
      if (half + get(slot) / 2 > Double.MAX_VALUE / 2 * (1 + slack)) {
        throw Refusals.overflow(get(slot), "", 2 * half);
      }
      half += get(slot) / 2;
    }
  }

  private void noteChange(double before, double after) {
    dropTable();
    positive += (after > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
  }

  private void dropTable() {
    changes++;
    picks = 0;
    table = null;
  }

  void clear(int size) {
    dropTable();
    positive = 0;
    tree.clear(size);
  }

  void resize(int size, int capacity) {
    tree.resize(size, capacity);
  }

  /** Takes the weights of others, and all else that their picks depend on. */
  void copyFrom(Weights other, int size) {
    tree.copyFrom(other.tree, size);
    positive = other.positive;
    picks = other.picks;
    table = other.table;
  }

  /** Returns the count of picks towards a table, on which later picks depend. */
  public long picks() {
    return picks;
  }

  /** How far the picks have come towards a table. */
  public static final class Progress {
    private final long picks;
    private final @Nullable PickTable table;

    private Progress(long picks, @Nullable PickTable table) {
      this.picks = picks;
      this.table = table;
    }
  }

  public Progress progress() {
    return new Progress(picks, table);
  }

  /**
   * Restores the progress from before a change that has been undone, so that the change affects no
   * later pick.
   */
  public void resume(Progress before) {
    picks = before.picks;
    table = before.table;
  }

  /** Counts some picks, and builds a table once there have been enough. */
  public void countPicks(long count, int size) {
    picks += count;
    if (picks >= picksForATable(size) && tree.total() <= Double.MAX_VALUE) {
      table = PickTable.of(tree, size);
    }
  }

  private static long picksForATable(int size) {
    return (long) PICKS_PER_SLOT * size + PICKS_PER_TABLE;
  }

  /** Returns these weights, or refuses to pick from them. */
  public Weights pickable(int size) {
    if (!canPick()) {
      throw Refusals.nothingToPick("container", size);
    }
    return this;
  }

  /**
   * Returns the slot that a random word stands for. Some weight must be above 0. This method
   * changes nothing.
   */
  public int slotOf(long word) {
    return tree.slotOf(word);
  }

  /**
   * Picks with the container's own source. No other thread may use the container, so this method
   * may build the table.
   */
  public int pick(int size, ContainerRandom random) {
    PickTable ready = table;
    if (ready == null) {
      return pickAndCount(size, random);
    }
    int slot = ready.slotOf(random.nextInt() >>> 1);
    return slot < size ? slot : ready.slotOfLeftOver(tree, random);
  }

  private int pickAndCount(int size, ContainerRandom random) {
    int slot = pickable(size).slotOf(random.nextLong());
    countPicks(1, size);
    return slot;
  }

  /** Returns the slots of many picks. */
  public int[] pickMany(int count, int size, ContainerRandom random) {
    int[] slots = new int[count];
    if (table == null && canPick() && count >= (long) PICKS_PER_SLOT_IN_A_CALL * size + FEW) {
      countPicks(picksForATable(size), size);
    }
    PickTable ready = table;
    RandomSource engine = ready == null || count <= FEW ? null : random.safeEngine();
    if (ready == null || engine == null) {
      for (int i = 0; i < count; i++) {
        slots[i] = pick(size, random);
      }
      return slots;
    }
    for (int i = ready.fill(slots, 0, engine); i < count; i = ready.fill(slots, i + 1, engine)) {
      slots[i] = ready.slotOfLeftOver(tree, random);
    }
    return slots;
  }

  /** Returns one of some slots, of which one at least has a weight above 0. It writes nothing. */
  public int pickAmong(int[] slots, ContainerRandom random) {
    var few = new SumTree();
    few.resize(0, slots.length);
    for (int i = 0; i < slots.length; i++) {
      few.setUnsummed(i, get(slots[i]));
    }
    few.sum(0, slots.length);
    return slots[few.slotOf(random.nextLong())];
  }

  /** Returns distinct slots, each picked from those that are left. Enough must weigh above 0. */
  public int[] sample(int count, int size, ContainerRandom random) {
    int[] slots = new int[count];
    int found = table != null && count <= FEW ? sampleByPicks(slots, size, random) : 0;
    if (found < count) {
      sampleFromTree(slots, found, random);
    }
    if (table == null && count <= FEW) {
      countPicks(count, size);
    }
    return slots;
  }

  /**
   * Fills a sample by picks, and returns how many slots it found. It stops after several repeats in
   * a row, since the slots found so far then hold much of the weight.
   */
  private int sampleByPicks(int[] slots, int size, ContainerRandom random) {
    int found = 0;
    for (int repeats = 0; found < slots.length && repeats < REPEATS_IN_A_ROW; ) {
      slots[found] = pick(size, random);
      repeats = isRepeat(slots, found) ? repeats + 1 : 0;
      found += repeats == 0 ? 1 : 0;
    }
    return found;
  }

  private static boolean isRepeat(int[] slots, int last) {
    boolean repeat = false;
    for (int i = 0; i < last; i++) {
      repeat |= slots[i] == slots[last];
    }
    return repeat;
  }

  /** Completes a sample. Its slots weigh 0 meanwhile, and the tree is the same afterwards. */
  private void sampleFromTree(int[] slots, int found, ContainerRandom random) {
    double[] held = new double[slots.length];
    int taken = 0;
    try {
      for (; taken < slots.length; taken++) {
        if (taken >= found) {
          slots[taken] = tree.slotOf(random.nextLong());
        }
        held[taken] = get(slots[taken]);
        tree.set(slots[taken], 0);
      }
    } finally {
      for (int i = 0; i < taken; i++) {
        tree.set(slots[i], held[i]);
      }
    }
  }
}
