package dev.riffle.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.riffle.api.Randomized;
import dev.riffle.api.Weight;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Counts the bytes that warm loops allocate for each row that they change. */
public final class RowGarbage {
  /** Each setter runs its constructor, as the setters of a Kotlin data class do. */
  @Randomized(name = "Checked", slotMap = true, layout = Randomized.Layout.COLUMNS)
  record Checked(int id, double x, double y) {
    Checked {
      if (x < 0) {
        throw new IllegalArgumentException("x is " + x);
      }
    }

    @Weight
    double weight() {
      return x + y;
    }
  }

  private static final int SIZE = 1000;
  private static final int WARM_UP_CALLS = 30_000;
  private static final int COUNTED_CALLS = 1000;

  private RowGarbage() {}

  static String table(List<Jdk> jdks) throws IOException {
    Map<String, String> cells = new LinkedHashMap<>();
    for (Jdk jdk : jdks) {
      for (String line : jdk.run(RowGarbage.class, 256, List.of())) {
        String[] parts = line.split("\t", -1);
        cells.merge(parts[0], parts[1] + " | ", String::concat);
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        Table.header(
            List.of("bytes of garbage for each row"), jdks.stream().map(Jdk::name).toList()));
    cells.forEach((loop, bytes) -> lines.add("| " + loop + " | " + bytes.strip()));
    return String.join("\n", lines);
  }

  /** Prints the name of each loop, a tab, and its bytes for each row. */
  public static void main(String[] args) {
    new LargeProgram().useEverything();
    var plain =
        new InPlaceBenchmark(
            new Benchmark.Setting(SIZE, 0, false, new CommonsRng(CommonsRng.GENERATORS.get(0))));
    count("a loop over `rows()`", plain::riffleSweep);
    count("`pickRow()`", plain::rifflePick);

    var slots = new CheckedRandomSlotMap();
    var bag = new CheckedWeightedBag();
    long[] handles = new long[SIZE];
    for (int id = 0; id < SIZE; id++) {
      handles[id] = slots.emplace(id, id, id);
      bag.emplace(id, id, id);
    }
    count(
        "a loop whose setter runs a constructor",
        () -> {
          for (var row : slots.rows()) {
            row.setX(row.getX() + 1);
          }
        });
    count(
        "`row(handle)`, with the same setter",
        () -> {
          for (long handle : handles) {
            slots.row(handle).setX(1);
          }
        });
    count(
        "a loop over a bag with a computed weight",
        () -> {
          for (var row : bag.rows()) {
            row.setX(row.getX() + 1);
          }
        });
    count("a loop that removes one row in 64", plain::riffleDeaths);
    count("an `ArrayList` of records, with `set`", plain::recordsSweep);
  }

  private static void count(String name, Runnable loop) {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    repeat(loop, WARM_UP_CALLS);
    long before = threads.getCurrentThreadAllocatedBytes();
    repeat(loop, COUNTED_CALLS);
    double bytes = (double) (threads.getCurrentThreadAllocatedBytes() - before);
    System.out.printf(Locale.ROOT, "%s\t%.2f%n", name, bytes / COUNTED_CALLS / SIZE);
  }

  private static void repeat(Runnable loop, int calls) {
    for (int call = 0; call < calls; call++) {
      loop.run();
    }
  }
}
