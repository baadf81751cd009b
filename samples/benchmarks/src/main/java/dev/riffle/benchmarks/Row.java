package dev.riffle.benchmarks;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One job: a method of Riffle's, and the methods of peers that it competes with.
 *
 * @param peers a regular expression for the peers' method names
 * @param target the ratio aimed at, or 0 if the row only shows how the others generalize
 */
record Row(String title, Class<?> benchmark, int size, String riffle, String peers, double target) {
  private static final int MILLION = 1_000_000;

  static final List<Row> ALL =
      List.of(
          of("shuffle 1,000 ints", ShuffleBenchmark.class, 1000, 2),
          of("shuffle 1 M ints", ShuffleBenchmark.class, MILLION, 1.4),
          new Row(
              "mt19937 into an array",
              TwisterBenchmark.class,
              10_000,
              "riffleArray",
              "commonsRngArray",
              8),
          new Row(
              "mt19937, one at a time",
              TwisterBenchmark.class,
              1,
              "riffleSingle",
              "commonsRngSingle",
              3),
          new Row(
              "mt19937_64 into an array",
              TwisterBenchmark.class,
              10_000,
              "riffleWide",
              "commonsRngWide",
              0),
          of("dice rolls into an array", DiceBenchmark.class, 10_000, 3),
          of("1 M single adds, ending in random order", AddBenchmark.class, MILLION, 1.3),
          of("1 M records: add, randomize, sum a field", RecordBenchmark.class, MILLION, 10),
          of("set of 1 M ints: add all, draw all", SetBenchmark.class, MILLION, 1.5),
          of(
              "100 weighted picks and a reweight, 100,000 items",
              WeightedBenchmark.class,
              100_000,
              20),
          new Row(
              "traverse 100,000 ints: forEachInt",
              TraversalBenchmark.class,
              100_000,
              "riffleForEach",
              "arrayLoopIntoField",
              0.95),
          new Row(
              "traverse 100,000 ints: iterator",
              TraversalBenchmark.class,
              100_000,
              "riffleIterator",
              "arrayLoop",
              0.95),
          of("fill 100,000 ints", FillBenchmark.class, 100_000, 0.95),
          of("copy 100,000 ints into a back inserter", CopyBenchmark.class, 100_000, 0.95));

  private static Row of(String title, Class<?> benchmark, int size, double target) {
    return new Row(title, benchmark, size, "riffle", "(?!riffle).*", target);
  }

  /** Returns JMH's pattern for the methods of this row. */
  String pattern() {
    return "^" + Pattern.quote(benchmark.getName()) + "\\.(" + riffle + "|" + peers + ")$";
  }
}
