package dev.riffle.benchmarks;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Cheap inputs that never repeat, so that the branch predictor cannot learn them. */
final class Inputs {
  /** The operations in one call of a benchmark that repeats a small job. */
  static final int STEPS = 1000;

  private long state = 1;

  /** Returns the next number below a bound, from Knuth's 64-bit congruential generator. */
  int below(int bound) {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return (int) (((state >>> 32) * bound) >>> 32);
  }

  /** Returns the nth of 2^32 distinct keys that have no pattern. */
  static int key(int n) {
    int bits = n * 0x2c1b3c6d;
    return (bits ^ (bits >>> 15)) * 0x297a2d39;
  }

  /** Returns distinct strings. */
  static String[] strings(int count) {
    return IntStream.range(0, count).mapToObj(n -> "key" + key(n)).toArray(String[]::new);
  }

  /** Returns weights of e^(6u), for a uniform u. */
  static double[] weights(int count) {
    return new SplittableRandom(1).doubles(count).map(u -> Math.exp(6 * u)).toArray();
  }
}
