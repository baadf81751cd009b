package dev.riffle.benchmarks;

import java.util.List;
import java.util.regex.Pattern;

/** The jobs that are measured. */
final class Rows {
  /** Rows under one heading. In a contest, Riffle and its baseline do the same job. */
  record Group(String heading, boolean isContest, List<Row> rows) {}

  /** Matches the titles of the quick mode's rows. */
  static final Pattern QUICK =
      Pattern.compile(
          "^(int set|list|bag) of (12|1,000):|^shuffle (54|1,000) ints|mt19937 into 10,000|dice");

  /** Matches the titles of the rows that are also run at a tenth of their size. */
  static final Pattern GROWING =
      Pattern.compile("^(shuffle|set of) \\d+ M ints(?!, parallel)|^1 M");

  private static final int M = 1_000_000;
  private static final String COMMONS = "Commons RNG";
  private static final String ARRAY_SAMPLER = "Commons RNG `ArraySampler`";
  private static final String ALIAS = "Commons RNG alias table, built once";
  private static final String DICE = "Commons RNG or `SplittableRandom`";
  private static final String MAP_AND_LIST = "fastutil map and list";
  private static final String LIST_AND_SHUFFLE = "fastutil or HPPC list, then a shuffle";
  private static final String JDK_MAP_AND_LIST = "`HashMap` and `ArrayList`";
  private static final String JDK_SHUFFLE = "`ArrayList`, `Collections.shuffle`";
  private static final String SLOT_MAP = "dense slot map, in no random order";
  private static final String TREE = "binary sum tree";
  private static final String LOOP = "a hand-written loop";
  private static final String SCAN = "a sum and a scan, with no checks";
  private static final String RECORDS = "an `ArrayList` of records, with `set`";
  private static final String CHEST = "that chest as plain code, with running totals";
  private static final String COPY = "copy, shuffle and scan";

  private static final List<Row> EVERYDAY =
      List.of(
          Row.of("int set of 1,000: contains", "fastutil map", IntSetBenchmark.class, 1000)
              .variant("Contains"),
          Row.of("int set of 1 M: contains", "fastutil map", IntSetBenchmark.class, M)
              .variant("Contains"),
          Row.of(
                  "int set of 1,000: remove, add and pick",
                  MAP_AND_LIST,
                  IntSetBenchmark.class,
                  1000)
              .variant("Churn"),
          Row.of("int set of 1 M: remove, add and pick", MAP_AND_LIST, IntSetBenchmark.class, M)
              .variant("Churn"),
          Row.of("int set of 1 M: remove, add and pick", MAP_AND_LIST, IntSetBenchmark.class, M)
              .variant("Churn")
              .inFreshOrders(),
          Row.of(
                  "int set of 100,000: add an array, draw all",
                  MAP_AND_LIST,
                  SetBenchmark.class,
                  100_000)
              .between("riffleInBulk", "fastutil"),
          Row.of("set of 100,000 strings: contains", "`HashMap`", StringSetBenchmark.class, 100_000)
              .variant("Contains"),
          Row.of(
                  "set of 100,000 strings: remove, add and pick",
                  JDK_MAP_AND_LIST,
                  StringSetBenchmark.class,
                  100_000)
              .variant("Churn"),
          Row.of("map of 100,000 strings: get", "`HashMap`", StringMapBenchmark.class, 100_000)
              .variant("Get"),
          Row.of(
                  "map of 100,000 strings: remove, put and pick",
                  JDK_MAP_AND_LIST,
                  StringMapBenchmark.class,
                  100_000)
              .variant("Churn"),
          Row.of("map of 100,000 longs: get", "fastutil map", LongMapBenchmark.class, 100_000)
              .variant("Get"),
          Row.of(
                  "map of 100,000 longs: remove, put and pick",
                  MAP_AND_LIST,
                  LongMapBenchmark.class,
                  100_000)
              .variant("Churn"),
          Row.of("list of 1,000: pick", "fastutil list", ListBenchmark.class, 1000).variant("Pick"),
          Row.of(
                  "list of 1,000: draw and add",
                  "fastutil list, swap with the last",
                  ListBenchmark.class,
                  1000)
              .variant("Draw"),
          Row.of(
                  "list of 1,000: draw and add",
                  "fastutil list, swap with the last",
                  ListBenchmark.class,
                  1000)
              .variant("Draw")
              .inFreshOrders(),
          Row.of(
                  "list of 1,000: sample 7",
                  "Commons RNG `PermutationSampler`",
                  ListBenchmark.class,
                  1000)
              .variant("Sample"),
          Row.of("make a list, add 5 objects, traverse", JDK_SHUFFLE, SmallListBenchmark.class, 5),
          Row.of("slot map of 1,000: get", SLOT_MAP, HandleBenchmark.class, 1000).variant("Get"),
          Row.of("slot map of 1 M: get", SLOT_MAP, HandleBenchmark.class, M).variant("Get"),
          Row.of("slot map of 100,000: erase and insert", SLOT_MAP, HandleBenchmark.class, 100_000)
              .variant("Churn"),
          Row.of("slot map of 100,000: erase and insert", SLOT_MAP, HandleBenchmark.class, 100_000)
              .variant("Churn")
              .inFreshOrders(),
          Row.of("bag of 16: reweight and pick", TREE, WeightedBenchmark.class, 16)
              .variant("Reweight"),
          Row.of("bag of 1,000: reweight and pick", TREE, WeightedBenchmark.class, 1000)
              .variant("Reweight"),
          Row.of("bag of 1 M: reweight and pick", TREE, WeightedBenchmark.class, M)
              .variant("Reweight"),
          Row.of("bag of 12: pick", ALIAS, WeightedBenchmark.class, 12).variant("Pick"),
          Row.of("bag of 100,000: pick", ALIAS, WeightedBenchmark.class, 100_000).variant("Pick"),
          Row.of("bag of 50: sample 5", TREE, WeightedBenchmark.class, 50).variant("Sample"),
          Row.of("bag of 100,000: sample 5", TREE, WeightedBenchmark.class, 100_000)
              .variant("Sample"),
          Row.of("bag of 50: add all, draw all", TREE, WeightedBenchmark.class, 50)
              .variant("Drain"),
          Row.of("bag of 100,000: add all, draw all", TREE, WeightedBenchmark.class, 100_000)
              .variant("Drain"),
          Row.of("weighted map of 50 strings: pick", ALIAS, WeightedMapBenchmark.class, 50)
              .variant("Pick"),
          Row.of(
                  "weighted map of 100,000 strings: put and pick",
                  "`HashMap` and binary sum tree",
                  WeightedMapBenchmark.class,
                  100_000)
              .variant("Put"),
          Row.of("discrete distribution of 12", ALIAS, DiscreteBenchmark.class, 12),
          Row.of("discrete distribution of 100,000", ALIAS, DiscreteBenchmark.class, 100_000),
          Row.of(
                  "pickWhere among 10,000, where half pass",
                  "picking again until one passes",
                  VerbBenchmark.class,
                  10_000)
              .variant("Half"),
          Row.of("pickWhere among 10,000, where none passes", "a scan", VerbBenchmark.class, 10_000)
              .variant("None"),
          Row.of(
                  "shuffle bag of 7",
                  "an array that is shuffled when it runs out",
                  VerbBenchmark.class,
                  7)
              .variant("Rounds"),
          Row.of(
                  "shuffle bag of 1,000",
                  "an array that is shuffled when it runs out",
                  VerbBenchmark.class,
                  1000)
              .variant("Rounds"),
          Row.of("normal values", "Commons RNG ziggurat", NormalBenchmark.class, 0),
          Row.of("100 ints, shuffle-on-iteration: iterator", COPY, FreshOrderBenchmark.class, 100)
              .between("riffleIterator", "copyAndShuffleInts"),
          Row.of("100 ints, shuffle-on-iteration: forEachInt", COPY, FreshOrderBenchmark.class, 100)
              .variant("Ints"),
          Row.of(
                  "100,000 ints, shuffle-on-iteration: forEachInt",
                  COPY,
                  FreshOrderBenchmark.class,
                  100_000)
              .variant("Ints"),
          Row.of(
                  "100,000 ints, shuffle-on-iteration: iterator",
                  COPY,
                  FreshOrderBenchmark.class,
                  100_000)
              .between("riffleIterator", "copyAndShuffleInts"),
          Row.of("traverse a view of a HashSet of 1,000", COPY, FreshOrderBenchmark.class, 1000)
              .variant("View"),
          Row.of(
              "shuffle an ArrayList of 1,000",
              "Commons RNG `ListSampler`",
              ShuffleListBenchmark.class,
              1000),
          Row.of("shuffle 11 ints", ARRAY_SAMPLER, ShuffleBenchmark.class, 11),
          Row.of("shuffle 54 ints", ARRAY_SAMPLER, ShuffleBenchmark.class, 54),
          Row.of(
                  "1,000 single puts into a back inserter",
                  "fastutil list",
                  PutBenchmark.class,
                  1000)
              .variant("Again"),
          Row.of(
                  "100,000 single puts into a new sequence",
                  "fastutil list",
                  PutBenchmark.class,
                  100_000)
              .variant("Anew"));

  private static final List<Row> BULK =
      List.of(
          Row.of("shuffle 1,000 ints", ARRAY_SAMPLER, ShuffleBenchmark.class, 1000),
          Row.of("shuffle 1 M ints", ARRAY_SAMPLER, ShuffleBenchmark.class, M),
          Row.of("shuffle 2.5 M ints", ARRAY_SAMPLER, ShuffleBenchmark.class, 2_500_000),
          Row.of("shuffle 32 M ints, one thread", ARRAY_SAMPLER, ShuffleBenchmark.class, 32 * M),
          Row.of("shuffle 32 M ints, parallel", ARRAY_SAMPLER, ShuffleBenchmark.class, 32 * M)
              .between("riffleParallel", "commonsRng"),
          Row.of("shuffle 10,000 longs", ARRAY_SAMPLER, ShuffleTypesBenchmark.class, 10_000)
              .variant("Longs"),
          Row.of("shuffle 10,000 doubles", ARRAY_SAMPLER, ShuffleTypesBenchmark.class, 10_000)
              .variant("Doubles"),
          Row.of("shuffle 10,000 objects", ARRAY_SAMPLER, ShuffleTypesBenchmark.class, 10_000)
              .variant("Objects"),
          Row.of("mt19937 into 10,000 ints", COMMONS, TwisterBenchmark.class, 10_000)
              .variant("Array"),
          Row.of("mt19937 into 16 M ints", COMMONS, TwisterBenchmark.class, 16 * M)
              .variant("Array"),
          Row.of("mt19937, one at a time", COMMONS, TwisterBenchmark.class, 10_000)
              .variant("Single"),
          Row.of("mt19937_64 into 10,000 longs", COMMONS, TwisterBenchmark.class, 10_000)
              .variant("Wide"),
          Row.of("Pcg64, one at a time", "`L128X128MixRandom`", PcgBenchmark.class, 10_000),
          Row.of(
                  "10,000 picks in a call, from 1,000 ints",
                  "a loop over an array, with Commons RNG",
                  VerbBenchmark.class,
                  1000)
              .variant("Picks"),
          Row.of(
                  "10,000 picks in a call, from 1 M ints",
                  "a loop over an array, with Commons RNG",
                  VerbBenchmark.class,
                  M)
              .variant("Picks"),
          Row.of("10,000 picks by weight in a call, from 12", ALIAS, VerbBenchmark.class, 12)
              .variant("ByWeight"),
          Row.of(
                  "10,000 picks by weight in a call, from 100,000",
                  ALIAS,
                  VerbBenchmark.class,
                  100_000)
              .variant("ByWeight"),
          Row.of(
                  "shuffleByWeight of 100,000",
                  "sorting by exponential keys",
                  VerbBenchmark.class,
                  100_000)
              .variant("Order"),
          Row.of("10,000 dice rolls into an array", DICE, DiceBenchmark.class, 10_000),
          Row.of("10,000 ints from 1 to 1,000", DICE, DiceBenchmark.class, 10_000).withBound(1000),
          Row.of("10,000 ints from 1 to 10^9", DICE, DiceBenchmark.class, 10_000)
              .withBound(1000 * M),
          Row.of(
              "1,000 single adds, ending in random order",
              LIST_AND_SHUFFLE,
              AddBenchmark.class,
              1000),
          Row.of(
              "1 M single adds, ending in random order", LIST_AND_SHUFFLE, AddBenchmark.class, M),
          Row.of("1 M records: add, randomize, sum a field", JDK_SHUFFLE, RecordBenchmark.class, M),
          Row.of(
              "set of 1 M ints: add all, draw all",
              "fastutil, HPPC or Eclipse map and list",
              SetBenchmark.class,
              M),
          Row.of(
              "reservoir of 100 from 10 M longs",
              "DataSketches `ReservoirLongsSketch`",
              ReservoirBenchmark.class,
              10 * M),
          Row.of(
                  "traverse 100,000 ints: forEachInt",
                  "array loop",
                  TraversalBenchmark.class,
                  100_000)
              .between("riffleForEach", "arrayLoopIntoField"),
          Row.of("traverse 100,000 ints: iterator", "array loop", TraversalBenchmark.class, 100_000)
              .between("riffleIterator", "arrayLoop"),
          Row.of("fill 100,000 ints", "`Arrays.fill`", FillBenchmark.class, 100_000),
          Row.of(
              "copy 100,000 ints into a back inserter",
              "`System.arraycopy`",
              CopyBenchmark.class,
              100_000),
          Row.of("generate 1 M objects in batches of 100", LOOP, BatchesBenchmark.class, M)
              .variant("NewObjects"),
          Row.of("generate 1 M ints in batches of 100", LOOP, BatchesBenchmark.class, M)
              .variant("NewInts"),
          Row.of(
                  "copy a list of 1 M in batches of 100",
                  "a loop over `subList`",
                  BatchesBenchmark.class,
                  M)
              .variant("HeldObjects"),
          Row.of(
                  "copy 1 M ints in batches of 100",
                  "a loop over `Arrays.copyOfRange`",
                  BatchesBenchmark.class,
                  M)
              .variant("HeldInts"));

  private static final List<Row> GAMES =
      List.of(
          Row.of(
                  "pick from a held list of 10",
                  "`get` and `SplittableRandom`",
                  HeldBenchmark.class,
                  10)
              .variant("Pick"),
          Row.of("pickByWeight from a held list of 10", SCAN, HeldBenchmark.class, 10)
              .variant("Weighted"),
          Row.of("pickByWeight from a held list of 1,000", SCAN, HeldBenchmark.class, 1000)
              .variant("Weighted"),
          Row.of(
                  "pickByWeight from 10, in a program with three weight functions",
                  SCAN,
                  HeldBenchmark.class,
                  10)
              .between("riffleAmongOthers", "jdkWeighted"),
          Row.of("sampleByWeight of 3 from a held list of 10", SCAN, HeldBenchmark.class, 10)
              .variant("Three"),
          Row.of("sampleByWeight of 3 from a held list of 1,000", SCAN, HeldBenchmark.class, 1000)
              .variant("Three"),
          Row.of("deck of 52: copy, shuffle and draw half", JDK_SHUFFLE, HeldBenchmark.class, 52)
              .variant("PlayOut"));

  private static final List<Row> IN_PLACE =
      List.of(
          inPlace("change all of 1,000", 1000, "Sweep"),
          inPlace("change all of 1 M", M, "Sweep"),
          Row.of("rows: replace all of 1,000", RECORDS, InPlaceBenchmark.class, 1000)
              .between("riffleSweep", "recordsSweep"),
          Row.of("rows: replace all of 1 M", RECORDS, InPlaceBenchmark.class, M)
              .between("riffleSweep", "recordsSweep"),
          inPlace("pick one of 1,000 and change it", 1000, "Pick"),
          inPlace("pick one of 1 M and change it", M, "Pick"),
          inPlace("remove one in 64 of 1,000, and add as many", 1000, "Deaths"));

  private static final List<Row> LOOT =
      List.of(
          Row.of("loot table of 8 prizes: roll to a map", CHEST, LootBenchmark.class, 8)
              .variant("Map"),
          Row.of("loot table of 10,000 prizes: roll to a map", CHEST, LootBenchmark.class, 10_000)
              .variant("Map"),
          Row.of("loot table of 8 prizes: roll to a consumer", CHEST, LootBenchmark.class, 8)
              .variant("Consumer"),
          Row.of(
                  "loot table of 10,000 prizes: roll to a consumer",
                  CHEST,
                  LootBenchmark.class,
                  10_000)
              .variant("Consumer"));

  private static final List<Row> NUMPY =
      List.of(
          Row.of("permutation of 1 M", "NumPy", NumpyBenchmark.class, M).variant("Permutation"),
          Row.of("integers: 1 M below 1,000", "NumPy", NumpyBenchmark.class, M).variant("Integers"),
          Row.of("standardNormal of 1 M", "NumPy", NumpyBenchmark.class, M).variant("Normal"));

  /** Jobs that have no peer, and what is left of three others if random numbers cost nothing. */
  private static final List<Row> YARDSTICKS =
      List.of(
          Row.of(
              "value of a permutation of 10^12",
              "one `SplitMix64` output",
              PermutationBenchmark.class,
              0),
          Row.of("snapshot of a deck of 52", "its `copy()`", SnapshotBenchmark.class, 52)
              .variant("Deck"),
          Row.of("snapshot of a bag of 1,000", "its `copy()`", SnapshotBenchmark.class, 1000)
              .variant("Bag"),
          Row.of("the swaps of 1,000 ints", ARRAY_SAMPLER, ShuffleBenchmark.class, 1000)
              .between("bareSwaps", "commonsRng"),
          Row.of("the swaps of 1 M ints", ARRAY_SAMPLER, ShuffleBenchmark.class, M)
              .between("bareSwaps", "commonsRng"),
          Row.of("the stores into 16 M ints", COMMONS, TwisterBenchmark.class, 16 * M)
              .between("bareStores", "commonsRngArray"));

  static final List<Group> GROUPS =
      List.of(
          new Group("Whole programs, beside the JDK", true, ProgramRows.PLAIN),
          new Group("Whole programs, beside tuned code", true, ProgramRows.TUNED),
          new Group("Held lists and decks", true, GAMES),
          new Group("Changes in place", true, IN_PLACE),
          new Group("Loot tables", true, LOOT),
          new Group("Everyday jobs", true, EVERYDAY),
          new Group("Bulk jobs", true, BULK),
          new Group("NumPy's jobs", true, NumpyBenchmark.isPossible() ? NUMPY : List.of()),
          new Group("Yardsticks", false, YARDSTICKS));

  private Rows() {}

  private static Row inPlace(String title, int size, String job) {
    return Row.of(
            "rows: " + title, "an `ArrayList` of mutable objects", InPlaceBenchmark.class, size)
        .between("riffle" + job, "objects" + job);
  }
}
