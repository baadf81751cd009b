package dev.riffle.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the chosen rows on each JDK, shows its progress, and writes the tables and the chart. */
public final class Benchmarks {
  private final List<Jdk> jdks;
  private final int rounds;
  private final Predicate<Row> chosen;
  private final long total;
  private final long start = System.nanoTime();
  private int done;

  private Benchmarks(List<Jdk> jdks, int rounds, Predicate<Row> chosen) {
    this.jdks = jdks;
    this.rounds = rounds;
    this.chosen = chosen;
    total = Rows.GROUPS.stream().flatMap(group -> group.rows().stream()).filter(chosen).count();
  }

  /**
   * Takes a regular expression for the rows' titles, the number of rounds, whether to be quick, the
   * JDKs' homes with commas between them, and a folder.
   */
  public static void main(String[] args) throws IOException {
    Pattern wanted = Pattern.compile(args[0]);
    boolean quick = Boolean.parseBoolean(args[2]);
    List<Jdk> jdks = new ArrayList<>();
    for (String home : args[3].split(",", -1)) {
      jdks.add(Jdk.at(Path.of(home)));
    }
    var run =
        new Benchmarks(
            jdks,
            quick ? 1 : Integer.parseInt(args[1]),
            row -> matches(wanted, row) && (!quick || matches(Rows.QUICK, row)));
    if (run.total == 0 || run.rounds < 1) {
      throw new IllegalArgumentException("nothing to run: rows " + wanted + ", rounds " + args[1]);
    }
    run.report(Files.createDirectories(Path.of(args[4])));
  }

  private static boolean matches(Pattern titles, Row row) {
    return titles.matcher(row.title()).find();
  }

  private void report(Path folder) throws IOException {
    List<String> names = jdks.stream().map(Jdk::name).toList();
    List<String> summary =
        new ArrayList<>(
            List.of(
                Table.header(
                    List.of("jobs", "on"),
                    List.of("ahead", "level", "behind", "geometric mean", "range within 15%"))));
    List<String> ratios = new ArrayList<>(List.of(Table.header(List.of("job", "baseline"), names)));
    List<String> csv = new ArrayList<>(List.of(Table.csvHeader(names)));
    List<String> growth = new ArrayList<>(List.of(Table.header(List.of("job"), names)));
    List<List<Result>> charted = new ArrayList<>();
    for (Rows.Group group : Rows.GROUPS) {
      List<List<Result>> results = new ArrayList<>();
      for (Row row : group.rows().stream().filter(chosen).toList()) {
        results.add(measure(row));
        if (matches(Rows.GROWING, row)) {
          growth.add(Table.growth(row, growth(row)));
        }
      }
      if (!results.isEmpty()) {
        ratios.add(Table.heading(group.heading(), jdks.size()));
        results.forEach(byJdk -> ratios.add(Table.line(byJdk)));
        results.forEach(byJdk -> csv.add(Table.csvLine(group.heading(), byJdk)));
      }
      if (!results.isEmpty() && group.isContest()) {
        charted.addAll(results);
        for (String jdk : names) {
          List<Result> column =
              results.stream().map(byJdk -> byJdk.get(names.indexOf(jdk))).toList();
          summary.add(Table.summary(group.heading(), jdk, column));
        }
      }
    }
    String tables =
        Stream.of(
                summary,
                ratios,
                growth,
                List.of(Footprints.table()),
                List.of(RowGarbage.table(jdks)))
            .map(lines -> String.join("\n", lines))
            .collect(Collectors.joining("\n\n"));
    Files.writeString(folder.resolve("tables.md"), tables + "\n");
    Files.write(folder.resolve("ratios.csv"), csv);
    Files.writeString(folder.resolve("ratios.svg"), Chart.draw(names, charted));
    System.out.println("\n" + tables + "\n\nThe tables and the chart are in " + folder);
  }

  private List<Result> measure(Row row) throws IOException {
    long minutes = (System.nanoTime() - start) / 60_000_000_000L;
    System.out.printf("[%d of %d, after %d min] %s%n", ++done, total, minutes, row.title());
    List<Result> byJdk = new ArrayList<>();
    for (Jdk jdk : jdks) {
      Result result = Rounds.measure(row, jdk, rounds);
      System.out.println("  " + jdk.name() + ": " + Table.detail(result));
      byJdk.add(result);
    }

    return byJdk;
  }

  private List<Double> growth(Row row) throws IOException {
    List<Double> factors = new ArrayList<>();
    for (Jdk jdk : jdks) {
      double factor = Rounds.growth(row, jdk);
      System.out.printf("  %s: %s times as long as a tenth%n", jdk.name(), Table.number(factor));
      factors.add(factor);
    }
    return factors;
  }
}
