package dev.riffle.container;

import dev.riffle.container.order.SlotOrder;
import dev.riffle.internal.Mix;
import dev.riffle.random.SplitMix64;

/**
 * An order that takes no memory: a Feistel network over a grid that just covers the slots (Black
 * and Rogaway, "Ciphers with Arbitrary Finite Domains", 2002).
 *
 * <p>The rounds add rather than xor, so odd permutations occur too. Two positions of one row stay
 * together through a pair of rounds with a chance of about one in the square root of the size,
 * which is why small sizes get an exact shuffle instead.
 */
final class KeyedOrder implements SlotOrder {
  /** The least size for which four pairs of rounds leave no measurable trace of that. */
  static final int MIN_SIZE = 1024;

  private static final int PAIRS_OF_ROUNDS = 4;

  private final int size;
  private final int columnBits;
  private final int rows;
  private final long[] keys = new long[2 * PAIRS_OF_ROUNDS];

  KeyedOrder(int size, SplitMix64 engine) {
    this.size = size;
    columnBits = (32 - Integer.numberOfLeadingZeros(size - 1)) / 2;
    rows = ((size - 1) >>> columnBits) + 1;
    engine.nextLongs(keys);
  }

  @Override
  public int at(int position) {
    int mask = (1 << columnBits) - 1;
    int slot = position;
    // A cell past the last slot is sent through again, which keeps the mapping one to one.
    do {
      int row = slot >>> columnBits;
      int column = slot & mask;
      for (int round = 0; round < 2 * PAIRS_OF_ROUNDS; round += 2) {
        column = (column + (int) scramble(row + keys[round])) & mask;
        row -= (int) ((scramble(column + keys[round + 1]) * rows) >>> 32);
        row += (row >> 31) & rows;
      }
      slot = row << columnBits | column;
    } while (slot >= size);
    return slot;
  }

  /** Returns 32 bits. */
  private static long scramble(long bits) {
    long z = bits * Mix.GAMMA;
    return ((z ^ (z >>> 32)) * 0xbf58476d1ce4e5b9L) >>> 32;
  }
}
