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
          of("int set of 1,000: contains", IntSetBenchmark.class, 1000, 1).variant("Contains"),
          of("int set of 1 M: contains", IntSetBenchmark.class, M, 0.85).variant("Contains"),
          of("int set of 1,000: remove, add and pick", IntSetBenchmark.class, 1000, 1.3)
              .variant("Churn"),
          of("int set of 1 M: remove, add and pick", IntSetBenchmark.class, M, 0.95)
              .variant("Churn"),
          of("set of 100,000 strings: contains", StringSetBenchmark.class, 100_000, 1)
              .variant("Contains"),
          of("set of 100,000 strings: remove, add and pick", StringSetBenchmark.class, 100_000, 1.2)
              .variant("Churn"),
          of("list of 1,000: pick", ListBenchmark.class, 1000, 0.9).variant("Pick"),
          of("list of 1,000: draw and add", ListBenchmark.class, 1000, 0.55).variant("Draw"),
          of("list of 1,000: sample 7", ListBenchmark.class, 1000, 1).variant("Sample"),
          of("slot map of 1,000: get", HandleBenchmark.class, 1000, 0.6).variant("Get"),
          of("slot map of 1 M: get", HandleBenchmark.class, M, 0.7).variant("Get"),
          of("slot map of 100,000: erase and insert", HandleBenchmark.class, 100_000, 0.45)
              .variant("Churn"),
          of("bag of 1,000: reweight and pick", WeightedBenchmark.class, 1000, 2.5)
              .variant("Reweight"),
          of("bag of 1 M: reweight and pick", WeightedBenchmark.class, M, 3).variant("Reweight"),
          of("bag of 12: pick", WeightedBenchmark.class, 12, 0.35).variant("Pick"),
          of("bag of 100,000: pick", WeightedBenchmark.class, 100_000, 0.35).variant("Pick"),
          of("make a list, add 5 objects, traverse", SmallListBenchmark.class, 5, 0.8),
          of("traverse 100 ints on iteration", FreshOrderBenchmark.class, 100, 0.9).variant("Ints"),
          of("traverse 100,000 ints on iteration", FreshOrderBenchmark.class, 100_000, 0.9)
              .variant("Ints"),
          of("traverse a view of a HashSet of 1,000", FreshOrderBenchmark.class, 1000, 0.5)
              .variant("View"),
          of("shuffle an ArrayList of 1,000", ShuffleListBenchmark.class, 1000, 1),
          of("shuffle 11 ints", ShuffleBenchmark.class, 11, 1),
          of("shuffle 54 ints", ShuffleBenchmark.class, 54, 1.5),
          of("1,000 single puts into a back inserter", PutBenchmark.class, 1000, 0.9),
          of("map of 100,000 strings: get", StringMapBenchmark.class, 100_000, 0.9).variant("Get"),
          of("map of 100,000 strings: remove, put and pick", StringMapBenchmark.class, 100_000, 1.2)
              .variant("Churn"),
          of("map of 100,000 longs: get", LongMapBenchmark.class, 100_000, 0.8).variant("Get"),
          of("map of 100,000 longs: remove, put and pick", LongMapBenchmark.class, 100_000, 1)
              .variant("Churn"),
          of(
              "weighted map of 100,000 strings: put and pick",
              WeightedMapBenchmark.class,
              100_000,
              2),
          of("discrete distribution of 12", DiscreteBenchmark.class, 12, 2.5),
          of("discrete distribution of 100,000", DiscreteBenchmark.class, 100_000, 3),
          of("reservoir of 100 from 10 M longs", ReservoirBenchmark.class, 10 * M, 3),
          of("value of a permutation of 10^12", PermutationBenchmark.class, 0, 0.04),
          of("normal values", NormalBenchmark.class, 0, 0.9),
          of("shuffle 1,000 ints", ShuffleBenchmark.class, 1000, 2),
          of("shuffle 1 M ints", ShuffleBenchmark.class, M, 1.4),
          of("shuffle 32 M ints, one thread", ShuffleBenchmark.class, 32 * M, 5),
          of("shuffle 32 M ints, parallel", ShuffleBenchmark.class, 32 * M, 9)
              .between("riffleParallel", "commonsRng"),
          of("mt19937 into an array", TwisterBenchmark.class, 10_000, 8).variant("Array"),
          of("mt19937, one at a time", TwisterBenchmark.class, 10_000, 3).variant("Single"),
          of("dice rolls into an array", DiceBenchmark.class, 10_000, 4),
          of("1 M single adds, ending in random order", AddBenchmark.class, M, 1.05),
          of("1 M records: add, randomize, sum a field", RecordBenchmark.class, M, 5),
          of("set of 1 M ints: add all, draw all", SetBenchmark.class, M, 2),
          of("traverse 100,000 ints: forEachInt", TraversalBenchmark.class, 100_000, 0.95)
              .between("riffleForEach", "arrayLoopIntoField"),
          of("traverse 100,000 ints: iterator", TraversalBenchmark.class, 100_000, 0.95)
              .between("riffleIterator", "arrayLoop"),
          of("fill 100,000 ints", FillBenchmark.class, 100_000, 0.95),
          of("copy 100,000 ints into a back inserter", CopyBenchmark.class, 100_000, 0.95),
          of("traverse 100,000 ints on iteration: iterator", FreshOrderBenchmark.class, 100_000, 0)
              .between("riffleIterator", "copyAndShuffleInts"),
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
    return between("riffle" + suffix, "(?!riffle).*" + suffix);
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
