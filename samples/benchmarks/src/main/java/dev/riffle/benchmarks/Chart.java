package dev.riffle.benchmarks;

import java.util.List;

/** Draws the ratios on a logarithmic axis, in SVG: a mark for each JDK, on a line for its range. */
final class Chart {
  private static final int LINE = 18;
  private static final int TOP = 60;
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73");

  private Chart() {}

  static String draw(List<String> jdks, List<List<Result>> rows) {
    int bottom = TOP + LINE * rows.size();
    var svg =
        new StringBuilder(
            "<svg xmlns='http://www.w3.org/2000/svg' width='860' height='"
                + (bottom + 10)
                + "' font-family='sans-serif' font-size='12'>\n");
    svg.append("<rect width='100%' height='100%' fill='white'/>\n");
    svg.append(
        text(10, 20, "start", "The baseline's time over Riffle's: right of 1, Riffle is faster."));
    for (int jdk = 0; jdk < jdks.size(); jdk++) {
      svg.append(mark(520 + 90 * jdk, 16, jdk))
          .append(text(530 + 90 * jdk, 20, "start", jdks.get(jdk)));
    }
    for (String ratio : List.of("0.0625", "0.125", "0.25", "0.5", "1", "2", "4", "8", "16")) {
      int x = x(Double.parseDouble(ratio));
      svg.append(line(x, TOP - 6, x, bottom, ratio.equals("1") ? "black" : "#ddd"))
          .append(text(x, TOP - 12, "middle", ratio));
    }
    int y = TOP + LINE / 2;
    for (List<Result> byJdk : rows) {
      svg.append(text(310, y + 4, "end", byJdk.get(0).row().title()))
          .append(line(316, y, 850, y, "#f2f2f2"));
      for (int jdk = 0; jdk < byJdk.size(); jdk++) {
        Result result = byJdk.get(jdk);
        int at = y + 3 * (2 * jdk + 1 - byJdk.size());
        svg.append(line(x(result.lowest()), at, x(result.highest()), at, colour(jdk)))
            .append(mark(x(result.ratio()), at, jdk));
      }
      y += LINE;
    }
    return svg.append("</svg>\n").toString();
  }

  private static int x(double ratio) {
    return (int) Math.round(600 + 52 * Math.log(ratio) / Math.log(2));
  }

  private static String colour(int jdk) {
    return COLOURS.get(jdk % COLOURS.size());
  }

  private static String mark(int x, int y, int jdk) {
    return "<circle cx='%s' cy='%s' r='3.5' fill='%s'/>\n".formatted(x, y, colour(jdk));
  }

  private static String line(int x1, int y1, int x2, int y2, String colour) {
    return "<path d='M%s %sL%s %s' stroke='%s'/>\n".formatted(x1, y1, x2, y2, colour);
  }

  private static String text(int x, int y, String anchor, String content) {
    return "<text x='%s' y='%s' text-anchor='%s'>%s</text>\n".formatted(x, y, anchor, content);
  }
}
