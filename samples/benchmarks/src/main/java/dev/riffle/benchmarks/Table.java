package dev.riffle.benchmarks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Writes results as a Markdown table. */
final class Table {
  static final String HEADER =
      """
      | job | Riffle | fastest peer | its time | ratio | range | target |
      | --- | ---: | --- | ---: | ---: | ---: | --- |""";

  static final String GROWTH_HEADER =
      "| job | at a tenth of the size | at full size | growth |\n| --- | ---: | ---: | ---: |";

  private Table() {}

  static String growth(Result tenth, Result full) {
    double before = tenth.median(tenth.row().riffle());
    double after = full.median(full.row().riffle());
    return "| "
        + String.join(" | ", full.row().title(), time(before), time(after), number(after / before))
        + " |";
  }

  static String line(Result result) {
    Row row = result.row();
    List<Double> ratios = result.ratios();
    String target = BigDecimal.valueOf(row.target()).stripTrailingZeros().toPlainString();
    return "| "
        + String.join(
            " | ",
            row.title(),
            time(result.median(row.riffle())),
            result.fastestPeer(),
            time(result.median(result.fastestPeer())),
            "**" + number(result.ratio()) + "**",
            number(ratios.get(0)) + " to " + number(ratios.get(ratios.size() - 1)),
            row.target() == 0 ? "none" : target + (result.missed() ? ", missed" : ", met"))
        + " |";
  }

  static String number(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f", value);
  }

  private static String time(double nanos) {
    if (nanos < 1e3) {
      return number(nanos) + " ns";
    }
    return nanos < 1e6 ? number(nanos / 1e3) + " us" : number(nanos / 1e6) + " ms";
  }
}
