package dev.riffle.benchmarks;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One job: a method of Riffle's, and the methods of peers that it competes with.
 *
 * @param peers a regular expression for the peers' method names
 * @param bound the number of sides, where the job rolls dice
 * @param target the ratio aimed at, or 0 if the row only shows how the others generalize
 */
record Row(
    String title,
    Class<?> benchmark,
    int size,
    int bound,
    String riffle,
    String peers,
    double target) {
  private static final int M = 1_000_000;

  static final List<Row> ALL =
      List.of(
          of("shuffle 1,000 ints", ShuffleBenchmark.class, 1000, 2),
          of("shuffle 1 M ints", ShuffleBenchmark.class, M, 1.4),
          of("shuffle 32 M ints, one thread", ShuffleBenchmark.class, 32 * M, 3),
          of("shuffle 32 M ints, parallel", ShuffleBenchmark.class, 32 * M, 5)
              .between("riffleParallel", "commonsRng"),
          of("mt19937 into an array", TwisterBenchmark.class, 10_000, 8).variant("Array"),
          of("mt19937, one at a time", TwisterBenchmark.class, 10_000, 3).variant("Single"),
          of("dice rolls into an array", DiceBenchmark.class, 10_000, 3),
          of("1 M single adds, ending in random order", AddBenchmark.class, M, 1.3),
          of("1 M records: add, randomize, sum a field", RecordBenchmark.class, M, 10),
          of("set of 1 M ints: add all, draw all", SetBenchmark.class, M, 1.5),
          of(
              "100 weighted picks and a reweight, 100,000 items",
              WeightedBenchmark.class,
              100_000,
              20),
          of("traverse 100,000 ints: forEachInt", TraversalBenchmark.class, 100_000, 0.95)
              .between("riffleForEach", "arrayLoopIntoField"),
          of("traverse 100,000 ints: iterator", TraversalBenchmark.class, 100_000, 0.95)
              .between("riffleIterator", "arrayLoop"),
          of("fill 100,000 ints", FillBenchmark.class, 100_000, 0.95),
          of("copy 100,000 ints into a back inserter", CopyBenchmark.class, 100_000, 0.95),
          of("shuffle 52 ints", ShuffleBenchmark.class, 52, 0),
          of("shuffle 5 M ints", ShuffleBenchmark.class, 5 * M, 0),
          of("shuffle 10,000 longs", ShuffleTypesBenchmark.class, 10_000, 0).variant("Longs"),
          of("shuffle 10,000 doubles", ShuffleTypesBenchmark.class, 10_000, 0).variant("Doubles"),
          of("shuffle 10,000 objects", ShuffleTypesBenchmark.class, 10_000, 0).variant("Objects"),
          of("mt19937_64 into an array", TwisterBenchmark.class, 10_000, 0).variant("Wide"),
          of("ints from 1 to 1,000 into an array", DiceBenchmark.class, 10_000, 0).withBound(1000),
          of("ints from 1 to 10^9 into an array", DiceBenchmark.class, 10_000, 0)
              .withBound(1000 * M),
          of("1,000 single adds, ending in random order", AddBenchmark.class, 1000, 0));

  private static Row of(String title, Class<?> benchmark, int size, double target) {
    return new Row(title, benchmark, size, 6, "riffle", "(?!riffle).*", target);
  }

  private Row between(String ours, String theirs) {
    return new Row(title, benchmark, size, bound, ours, theirs, target);
  }

  private Row variant(String suffix) {
    return between("riffle" + suffix, "commonsRng" + suffix);
  }

  private Row withBound(int sides) {
    return new Row(title, benchmark, size, sides, riffle, peers, target);
  }

  /** Returns whether the row also shows how Riffle's time grows with the size. */
  boolean showsGrowth() {
    return target > 1 && size >= 100_000 && riffle.equals("riffle");
  }

  /** Returns the job at a tenth of the size, for Riffle alone. */
  Row tenth() {
    return new Row(title, benchmark, size / 10, bound, riffle, riffle, 0);
  }

  /** Returns JMH's pattern for the methods of this row. */
  String pattern() {
    return "^" + Pattern.quote(benchmark.getName()) + "\\.(" + riffle + "|" + peers + ")$";
  }
}
