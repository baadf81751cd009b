package dev.riffle.loot;

import java.util.Map;

/**
 * The greatest depth, number of steps and item count that a roll of a table can reach. They follow
 * from those of the table's children, so a check costs no pass over the table.
 *
 * @param steps the most nodes that a roll visits
 * @param count a bound on the count of any one item, which may be too high
 */
record RollLimits(int depth, long steps, long count) {
  static final RollLimits NONE = new RollLimits(0, 0, 0);
  static final RollLimits OF_AN_ITEM = new RollLimits(0, 1, 1);

  /** This keeps the recursion of a roll and of the odds far from the end of a thread's stack. */
  private static final int MAX_DEPTH = 200;

  private static final long MAX_STEPS = 1L << 31;

  RollLimits and(RollLimits other) {
    return new RollLimits(Math.max(depth, other.depth), steps + other.steps, count + other.count);
  }

  RollLimits or(RollLimits other) {
    return new RollLimits(
        Math.max(depth, other.depth), Math.max(steps, other.steps), Math.max(count, other.count));
  }

  RollLimits times(int rolls) {
    return new RollLimits(depth, steps * rolls, count * rolls);
  }

  /** Returns the limits of a node whose children have these limits, or refuses the node. */
  RollLimits within(Node node) {
    if (depth >= MAX_DEPTH) {
      throw refusal(
          node, "would be nested " + (depth + 1) + " deep, and the limit is " + MAX_DEPTH);
    }
    long checkedCount = count <= Integer.MAX_VALUE ? count : exactCount(node);
    if (steps >= MAX_STEPS) {
      throw refusal(
          node, "could take " + (steps + 1) + " steps to roll, and the limit is " + MAX_STEPS);
    }
    return new RollLimits(depth + 1, steps + 1, checkedCount);
  }

  /**
   * Returns the largest count of any one item. The quick bound adds up the counts of different
   * items, so only the odds give the exact one.
   */
  private static long exactCount(Node node) {
    long count = 0;
    for (Map.Entry<Object, ItemOdds> item : TableOdds.of(node).entrySet()) {
      count = Math.max(count, item.getValue().most());
      if (count > Integer.MAX_VALUE) {
        throw refusal(
            node, "could drop " + count + " of " + item.getKey() + ", which an int cannot hold");
      }
    }
    return count;
  }

  private static IllegalArgumentException refusal(Node node, String problem) {
    return new IllegalArgumentException(TableText.nameOf(node) + " " + problem);
  }
}
