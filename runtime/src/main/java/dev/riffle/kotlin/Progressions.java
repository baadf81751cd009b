package dev.riffle.kotlin;

import dev.riffle.internal.Sizes;

/**
 * Measures Kotlin's progressions. It is in Java because javac exports no package without a class.
 */
final class Progressions {
  private Progressions() {}

  /** Returns the number of values in a progression that is not empty, or refuses it as too long. */
  static int size(Number first, Number last, Number step) {
    long distance = last.longValue() - first.longValue();
    long steps =
        Long.divideUnsigned(
            step.longValue() < 0 ? -distance : distance, Math.abs(step.longValue()));
    if (Long.compareUnsigned(steps, Sizes.MAX) >= 0) {
      throw new IllegalArgumentException(
          first + ".." + last + " has more than the maximum of " + Sizes.MAX + " values");
    }
    return (int) steps + 1;
  }
}
