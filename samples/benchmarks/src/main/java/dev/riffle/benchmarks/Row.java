package dev.riffle.benchmarks;

import java.util.regex.Pattern;

/**
 * One job: a method of Riffle's, and the methods of peers that it competes with.
 *
 * @param baseline what the peers do, in words
 * @param bound the number of sides, where the job rolls dice
 * @param peers a regular expression for the peers' method names
 */
record Row(
    String title,
    String baseline,
    Class<?> benchmark,
    int size,
    int bound,
    String riffle,
    String peers) {
  private static final String ANY_PEER = "(?!riffle|bare).*";

  static Row of(String title, String baseline, Class<?> benchmark, int size) {
    return new Row(title, baseline, benchmark, size, 6, "riffle", ANY_PEER);
  }

  Row between(String ours, String theirs) {
    return new Row(title, baseline, benchmark, size, bound, ours, theirs);
  }

  /** Keeps to the methods whose names end alike. */
  Row variant(String suffix) {
    return between("riffle" + suffix, ANY_PEER + suffix);
  }

  Row withBound(int sides) {
    return new Row(title, baseline, benchmark, size, sides, riffle, peers);
  }

  /** Returns the job at a tenth of the size, for Riffle alone. */
  Row tenth() {
    return new Row(title, baseline, benchmark, size / 10, bound, riffle, riffle);
  }

  /** Returns JMH's pattern for the methods of this row. */
  String pattern() {
    return "^" + Pattern.quote(benchmark.getName()) + "\\.(" + riffle + "|" + peers + ")$";
  }
}
