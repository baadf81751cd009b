package dev.riffle.algorithm.internal;

/**
 * The dimensions of a scatter shuffle. They depend on the size alone, never on the threads.
 *
 * @param stripes the parts of the array that are dealt independently
 * @param buckets a power of two, up to 256
 * @param block the number of elements that move together
 */
record ScatterPlan(int size, int stripes, int buckets, int block) {
  /** Below this, Fisher-Yates is faster. */
  static final int MIN_SIZE = 3_000_000;

  /** Returns the plan for a size. Its buffers take at most a sixteenth of the array's memory. */
  static ScatterPlan forSize(int size) {
    int buckets = Math.min(256, Integer.highestOneBit(size / (1 << 16)));
    int stripes = size >= 1 << 26 ? 16 : 8;
    return new ScatterPlan(
        size,
        stripes,
        buckets,
        Math.min(256, Integer.highestOneBit(size / 16 / stripes / buckets)));
  }

  /** Returns the number of whole blocks in the array. */
  int blocks() {
    return size / block;
  }

  /** Returns the index at which a stripe starts, which is that of a block. */
  int start(int stripe) {
    return stripe == stripes ? size : (int) ((long) blocks() * stripe / stripes) * block;
  }
}
