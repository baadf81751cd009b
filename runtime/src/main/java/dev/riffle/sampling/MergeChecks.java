package dev.riffle.sampling;

/** The checks that every merge of reservoirs makes first. */
final class MergeChecks {
  private MergeChecks() {}

  /** Returns the number of values that two reservoirs have seen, or refuses to merge them. */
  static long seenByBoth(boolean same, int size, int otherSize, long seen, long otherSeen) {
    if (size != otherSize) {
      throw new IllegalArgumentException(
          "cannot merge a reservoir of " + otherSize + " into one of " + size);
    }
    if (same) {
      throw new IllegalArgumentException("cannot merge a reservoir into itself");
    }
    if (otherSeen >= Long.MAX_VALUE - 1 - seen) {
      throw new IllegalArgumentException(
          "cannot count " + otherSeen + " more values after " + seen);
    }
    return seen + otherSeen;
  }
}
