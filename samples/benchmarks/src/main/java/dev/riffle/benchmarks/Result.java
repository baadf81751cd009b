package dev.riffle.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * What was measured for a row on one JDK.
 *
 * @param nanos the time of each round, by contender
 */
record Result(Row row, Map<Contender, List<Double>> nanos) {
  /** A benchmark method, and the generator of Commons RNG that it ran with, or "none". */
  record Contender(String method, String generator) {}

  Contender riffle() {
    return new Contender(row.riffle(), "none");
  }

  /** Returns Riffle itself if it ran alone. */
  Contender fastestPeer() {
    return nanos.keySet().stream()
        .filter(contender -> !contender.equals(riffle()))
        .min(Comparator.comparingDouble(this::time))
        .orElse(riffle());
  }

  double time(Contender contender) {
    return median(timesOf(contender));
  }

  /** Returns the fastest peer's time over Riffle's for each round, in rising order. */
  List<Double> ratios() {
    List<Double> peer = timesOf(fastestPeer());
    List<Double> riffle = timesOf(riffle());
    return IntStream.range(0, peer.size())
        .mapToObj(i -> peer.get(i) / riffle.get(i))
        .sorted()
        .toList();
  }

  double ratio() {
    return median(ratios());
  }

  double lowest() {
    return ratios().get(0);
  }

  double highest() {
    return ratios().get(ratios().size() - 1);
  }

  private List<Double> timesOf(Contender contender) {
    return Objects.requireNonNull(nanos.get(contender), contender.method());
  }

  private static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }
}
