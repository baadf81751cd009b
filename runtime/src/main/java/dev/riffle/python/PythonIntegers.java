package dev.riffle.python;

import dev.riffle.internal.Sizes;
import dev.riffle.random.Mt19937;
import dev.riffle.random.internal.IndexArray;
import java.util.HashSet;
import java.util.Set;

/**
 * Makes integers from a twister's words as Python does. Sizes are unsigned, and 0 stands for 2^64.
 */
final class PythonIntegers {
  private PythonIntegers() {}

  /** Returns from 0 to 64 bits. The first word is the low half, and the last gives its top bits. */
  static long bits(Mt19937 words, int count) {
    if (count <= 32) {
      return count == 0 ? 0 : words.nextUnsigned() >>> (32 - count);
    }
    return words.nextUnsigned() | words.nextUnsigned() >>> (64 - count) << 32;
  }

  /**
   * Returns a number below a size. Each try takes as many bits as the size itself has, which for
   * 2^64 is 65.
   */
  static long below(Mt19937 words, long size) {
    int count = size == 0 ? 64 : 64 - Long.numberOfLeadingZeros(size);
    while (true) {
      long value = bits(words, count);
      if (size == 0 ? bits(words, 1) == 0 : Long.compareUnsigned(value, size) < 0) {
        return value;
      }
    }
  }

  /** Returns k different numbers below n, in the order chosen. */
  static long[] sample(Mt19937 words, long n, int k) {
    if (k < 0 || k > n) {
      throw new IllegalArgumentException("cannot sample " + k + " of " + n + " elements");
    }
    long power = 4;
    while (power <= 3L * k) {
      power *= 4;
    }
    return n <= 21 + (k <= 5 ? 0 : power) ? fromPool(words, n, k) : byRetrying(words, n, k);
  }

  private static long[] fromPool(Mt19937 words, long n, int k) {
    int[] pool = IndexArray.identity(Sizes.check(n, Sizes.MAX));
    long[] chosen = new long[k];
    for (int i = 0; i < k; i++) {
      int j = (int) below(words, n - i);
      chosen[i] = pool[j];
      pool[j] = pool[pool.length - i - 1];
    }
    return chosen;
  }

  private static long[] byRetrying(Mt19937 words, long n, int k) {
    long[] chosen = new long[k];
    Set<Long> taken = new HashSet<>();
    for (int i = 0; i < k; i++) {
      do {
        chosen[i] = below(words, n);
      } while (!taken.add(chosen[i]));
    }
    return chosen;
  }
}
