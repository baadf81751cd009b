package dev.riffle.benchmarks;

/** The simplest way to pick by weight: a walk along an array of the weights. */
final class Scan {
  private Scan() {}

  /** Returns the index of the weight in which a point from 0 to their total lies. */
  static int indexAt(double[] weights, double point) {
    double rest = point;
    for (int i = 0; i < weights.length - 1; i++) {
      rest -= weights[i];
      if (rest < 0) {
        return i;
      }
    }
    return weights.length - 1;
  }
}
