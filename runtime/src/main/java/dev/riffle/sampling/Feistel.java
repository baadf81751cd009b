package dev.riffle.sampling;

import dev.riffle.internal.Mix;
import dev.riffle.random.internal.RandomSource;

/**
 * A keyed bijection that takes no memory: a Feistel network over a grid that just covers the values
 * (Black and Rogaway, "Ciphers with Arbitrary Finite Domains", 2002). It is frozen, and
 * docs/formats.md specifies it.
 *
 * <p>The rounds add rather than xor, so odd permutations occur too. Two values of one row stay
 * together through a pair of rounds with a chance of about one in the square root of the size,
 * which is why a small size gets more rounds.
 */
final class Feistel {
  private long size;
  private int columnBits;
  private long rows;
  private long[] keys = {};

  static Feistel of(long size, RandomSource engine) {
    var network = new Feistel();
    network.size = size;
    network.columnBits = (64 - Long.numberOfLeadingZeros(size - 1)) / 2;
    network.rows = ((size - 1) >>> network.columnBits) + 1;
    network.keys = new long[size <= 1 << 20 ? 16 : 8];
    engine.nextLongs(network.keys, network.keys.length);
    return network;
  }

  long forward(long index) {
    long mask = (1L << columnBits) - 1;
    long row = index >>> columnBits;
    long column = index & mask;
    // A cell past the last value is sent through again, which keeps the mapping one to one.
    do {
      for (int round = 0; round < keys.length; round += 2) {
        column = (column + scramble(row + keys[round])) & mask;
        row -= (scramble(column + keys[round + 1]) * rows) >>> 32;
        row += (row >> 63) & rows;
      }
    } while ((row << columnBits | column) >= size);
    return row << columnBits | column;
  }

  long backward(long value) {
    long mask = (1L << columnBits) - 1;
    long row = value >>> columnBits;
    long column = value & mask;
    do {
      for (int round = keys.length - 2; round >= 0; round -= 2) {
        row += ((scramble(column + keys[round + 1]) * rows) >>> 32) - rows;
        row += (row >> 63) & rows;
        column = (column - scramble(row + keys[round])) & mask;
      }
    } while ((row << columnBits | column) >= size);
    return row << columnBits | column;
  }

  /** Returns 32 bits. */
  private static long scramble(long bits) {
    long z = bits * Mix.GAMMA;
    return ((z ^ (z >>> 32)) * 0xbf58476d1ce4e5b9L) >>> 32;
  }
}
