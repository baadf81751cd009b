package dev.riffle.benchmarks;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What was measured for a row on one JDK, with a round for each JVM. */
record Result(Row row, List<Round> rounds) {
  /**
   * The nanoseconds of Riffle's turns in one JVM, and those of a peer's.
   *
   * @param generator the generator of Commons RNG that the JVM had
   */
  record Round(String peer, String generator, List<Double> ours, List<Double> theirs) {
    /** Each turn is compared with the one beside it. */
    double ratio() {
      return median(IntStream.range(0, ours.size()).mapToDouble(i -> theirs.get(i) / ours.get(i)));
    }
  }

  private DoubleStream ratios() {
    return rounds.stream().mapToDouble(Round::ratio);
  }

  double ratio() {
    return median(ratios());
  }

  double lowest() {
    return ratios().min().orElseThrow();
  }

  double highest() {
    return ratios().max().orElseThrow();
  }

  /** Returns whether every round is within 15% of the median. */
  boolean isSteady() {
    return lowest() >= 0.85 * ratio() && highest() <= 1.15 * ratio();
  }

  double ourTime() {
    return median(rounds.stream().flatMap(round -> round.ours().stream()).mapToDouble(t -> t));
  }

  double theirTime() {
    return median(rounds.stream().flatMap(round -> round.theirs().stream()).mapToDouble(t -> t));
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }
}
