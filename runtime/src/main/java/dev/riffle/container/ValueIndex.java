package dev.riffle.container;

/** Finds the slots of a set by their elements. */
final class ValueIndex extends SlotIndex {
  private final Rows rows;

  ValueIndex(Rows rows) {
    this.rows = rows;
  }

  @Override
  int hashOf(int slot) {
    return spread(rows.hashSlot(slot));
  }

  @Override
  boolean sameKeys(int i, int j) {
    return rows.sameSlots(i, j);
  }
}
