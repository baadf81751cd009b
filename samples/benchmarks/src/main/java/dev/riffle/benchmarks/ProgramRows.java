package dev.riffle.benchmarks;

import java.util.List;

/** The whole programs, each beside what a user writes with the JDK alone and beside tuned code. */
final class ProgramRows {
  private record Program(
      String title, Class<? extends Benchmark> benchmark, int size, String plain, String tuned) {}

  private static final String SCAN = "a scan of an array of rates";
  private static final String TREE = "binary sum tree";
  private static final String JDK_MAP_AND_LIST = "`HashMap` and `ArrayList`";
  private static final String MAP_AND_LIST = "fastutil map and list";

  private static final List<Program> PROGRAMS =
      List.of(
          new Program("12 reactions", ReactionsProgram.class, 12, SCAN, TREE),
          new Program("1,000 reactions", ReactionsProgram.class, 1000, SCAN, TREE),
          new Program("100,000 reactions", ReactionsProgram.class, 100_000, SCAN, TREE),
          new Program(
              "a cache of 10,000", CacheProgram.class, 10_000, JDK_MAP_AND_LIST, MAP_AND_LIST),
          new Program(
              "a cave of 50,000 cells", CaveProgram.class, 50_000, JDK_MAP_AND_LIST, MAP_AND_LIST),
          new Program(
              "poker hands",
              PokerProgram.class,
              52,
              "swaps in an `ArrayList`",
              "swaps in an array"),
          new Program(
              "10,000 agents",
              AgentsProgram.class,
              10_000,
              "`ArrayList`, `Collections.shuffle`",
              "an array and Commons RNG `ArraySampler`"),
          new Program(
              "chests of 12 prizes",
              ChestsProgram.class,
              12,
              "a scan of a `LinkedHashMap`",
              "a scan of two arrays, with no look-up by key"));

  /** Nobody would scan 100,000 rates in each step, so that win would only flatter the mean. */
  static final List<Row> PLAIN =
      PROGRAMS.stream()
          .filter(program -> program.size < 100_000)
          .map(program -> row(program, "plain", program.plain))
          .toList();

  static final List<Row> TUNED =
      PROGRAMS.stream().map(program -> row(program, "tuned", program.tuned)).toList();

  private ProgramRows() {}

  private static Row row(Program program, String peer, String baseline) {
    return Row.of(program.title + ", " + peer, baseline, program.benchmark, program.size)
        .between("riffle", peer);
  }
}
