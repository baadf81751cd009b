package dev.riffle.algorithm.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Says how blocks that are labelled with their bucket get to that bucket. The moves form cycles,
 * which are cut into chains that threads can follow independently.
 */
final class BlockMoves {
  /** The label of a block whose elements are all in buffers. */
  static final int EMPTY = -1;

  /** Every block whose number is a multiple of this starts a chain, and is saved first. */
  private static final int CHAIN = 64;

  /** For each place, the block that comes there. */
  final int[] source;

  /** The places at which chains start, in rising order. */
  final int[] heads;

  final BitSet isHead = new BitSet();

  /** A bucket's blocks go side by side, from the place that holds the bucket's first index. */
  BlockMoves(int[] labels, int[] bucketStarts, int block) {
    source = new int[labels.length];
    Arrays.fill(source, EMPTY);
    int[] next = Arrays.stream(bucketStarts).map(start -> start / block).toArray();
    for (int from = 0; from < labels.length; from++) {
      if (labels[from] != EMPTY) {
        source[next[labels[from]]++] = from;
      }
    }
    // Empty blocks take the places that are left, which makes the whole a permutation.
    int vacant = 0;
    for (int from = 0; from < labels.length; from++) {
      if (labels[from] == EMPTY) {
        while (source[vacant] != EMPTY) {
          vacant++;
        }
        source[vacant] = from;
      }
    }
    markHeads();
    heads = isHead.stream().toArray();
  }

  private void markHeads() {
    var seen = new BitSet(source.length);
    for (int first = 0; first < source.length; first = seen.nextClearBit(first)) {
      seen.set(first);
      isHead.set(first, source[first] != first);
      int steps = 0;
      for (int place = source[first]; place != first; place = source[place]) {
        seen.set(place);
        if (++steps % CHAIN == 0) {
          isHead.set(place);
        }
      }
    }
  }
}
