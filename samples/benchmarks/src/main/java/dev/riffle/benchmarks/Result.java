package dev.riffle.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * What was measured for a row.
 *
 * @param nanos the time of each round, by contender
 */
record Result(Row row, Map<String, List<Double>> nanos) {
  List<Double> timesOf(String contender) {
    return Objects.requireNonNull(nanos.get(contender), contender);
  }

  double median(String contender) {
    return median(timesOf(contender));
  }

  String fastestPeer() {
    return nanos.keySet().stream()
        .filter(name -> !name.equals(row.riffle()))
        .min(Comparator.comparingDouble(this::median))
        .orElseThrow();
  }

  /** Returns the fastest peer's time over Riffle's for each round, in rising order. */
  List<Double> ratios() {
    List<Double> peer = timesOf(fastestPeer());
    List<Double> riffle = timesOf(row.riffle());
    return IntStream.range(0, peer.size())
        .mapToObj(i -> peer.get(i) / riffle.get(i))
        .sorted()
        .toList();
  }

  double ratio() {
    return median(ratios());
  }

  boolean missed() {
    return ratio() < row.target();
  }

  private static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }
}
