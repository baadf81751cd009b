package dev.riffle.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes results as lines of Markdown tables, with a column for each JDK. */
final class Table {
  private Table() {}

  static String header(List<String> left, List<String> jdks) {
    return cells(Stream.concat(left.stream(), jdks.stream()))
        + "\n|"
        + " --- |".repeat(left.size())
        + " ---: |".repeat(jdks.size());
  }

  static String heading(String text, int jdks) {
    return "| **" + text + "** |" + " |".repeat(jdks + 1);
  }

  static String line(List<Result> byJdk) {
    Row row = byJdk.get(0).row();
    return cells(
        Stream.concat(Stream.of(row.title(), row.baseline()), byJdk.stream().map(Table::ratio)));
  }

  /** Returns the first line of the CSV file, which has three columns for each JDK. */
  static String csvHeader(List<String> jdks) {
    return "group,job,baseline,"
        + jdks.stream().map(jdk -> jdk + ",lowest,highest").collect(Collectors.joining(","));
  }

  static String csvLine(String group, List<Result> byJdk) {
    Row row = byJdk.get(0).row();
    return Stream.concat(
            Stream.of(group, row.title(), row.baseline())
                .map(text -> '"' + text.replace("`", "") + '"'),
            byJdk.stream()
                .flatMap(result -> Stream.of(result.ratio(), result.lowest(), result.highest()))
                .map(Table::number))
        .collect(Collectors.joining(","));
  }

  static String growth(Row row, List<Double> byJdk) {
    return cells(Stream.concat(Stream.of(row.title()), byJdk.stream().map(Table::number)));
  }

  /** Returns the ratio with its range and the times behind it. */
  static String detail(Result result) {
    Result.Round first = result.rounds().get(0);
    return "%s, %s against %s of %s (generator: %s)"
        .formatted(
            number(result.ratio()) + range(result),
            time(result.ourTime()),
            time(result.theirTime()),
            first.peer(),
            first.generator());
  }

  /** Counts the rows of a group on one JDK. A ratio within a tenth of 1 is level. */
  static String summary(String group, String jdk, List<Result> results) {
    long ahead = results.stream().filter(result -> result.ratio() > 1.1).count();
    long behind = results.stream().filter(result -> result.ratio() < 0.9).count();
    double logMean =
        results.stream().mapToDouble(result -> Math.log(result.ratio())).average().orElseThrow();
    long steady = results.stream().filter(Result::isSteady).count();
    return cells(
        Stream.of(
                group,
                jdk,
                ahead,
                results.size() - ahead - behind,
                behind,
                number(Math.exp(logMean)),
                steady + " of " + results.size())
            .map(String::valueOf));
  }

  private static String ratio(Result result) {
    return "**" + number(result.ratio()) + "**" + range(result);
  }

  private static String range(Result result) {
    return result.rounds().size() > 1
        ? " (" + number(result.lowest()) + " to " + number(result.highest()) + ")"
        : "";
  }

  private static String cells(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |"));
  }

  static String number(double value) {
    String format = value < 0.1 ? "%.3f" : value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f";
    return String.format(Locale.ROOT, format, value);
  }

  private static String time(double nanos) {
    if (nanos < 1e3) {
      return number(nanos) + " ns";
    }
    return nanos < 1e6 ? number(nanos / 1e3) + " us" : number(nanos / 1e6) + " ms";
  }
}
