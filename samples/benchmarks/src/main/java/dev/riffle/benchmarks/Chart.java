package dev.riffle.benchmarks;

import java.util.List;

/** Draws the ratios as bars on a logarithmic axis, in SVG. */
final class Chart {
  private static final int LINE = 22;
  private static final int TOP = 56;

  private Chart() {}

  static String draw(String jdk, List<Result> results) {
    int bottom = TOP + LINE * results.size();
    var svg =
        new StringBuilder(
            "<svg xmlns='http://www.w3.org/2000/svg' width='860' height='"
                + (bottom + 10)
                + "' font-family='sans-serif' font-size='12'>\n");
    svg.append("<rect width='100%' height='100%' fill='white'/>\n");
    svg.append(
        text(
            10,
            20,
            "start",
            jdk
                + ": the fastest peer's time over Riffle's. Lines span the rounds; a black tick is the target."));
    for (String ratio : List.of("0.5", "1", "2", "4", "8", "16", "32")) {
      int x = x(Double.parseDouble(ratio));
      svg.append(line(x, TOP - 6, x, bottom, "#ddd", 1)).append(text(x, TOP - 12, "middle", ratio));
    }
    int y = TOP + LINE / 2;
    for (Result result : results) {
      List<Double> ratios = result.ratios();
      svg.append(text(320, y + 4, "end", result.row().title()))
          .append(
              line(
                  x(1),
                  y,
                  x(result.ratio()),
                  y,
                  result.missed() || result.ratio() < 0.95 ? "#e69f00" : "#56b4e9",
                  14))
          .append(line(x(ratios.get(0)), y, x(ratios.get(ratios.size() - 1)), y, "#555", 1))
          .append(text(850, y + 4, "end", Table.number(result.ratio())));
      if (result.row().target() > 0) {
        svg.append(
            line(x(result.row().target()), y - 9, x(result.row().target()), y + 9, "black", 2));
      }
      y += LINE;
    }
    return svg.append("</svg>\n").toString();
  }

  private static int x(double ratio) {
    return (int) Math.round(420 + 70 * Math.log(ratio) / Math.log(2));
  }

  private static String line(int x1, int y1, int x2, int y2, String colour, int width) {
    return "<path d='M%s %sL%s %s' stroke='%s' stroke-width='%s'/>\n"
        .formatted(x1, y1, x2, y2, colour, width);
  }

  private static String text(int x, int y, String anchor, String content) {
    return "<text x='%s' y='%s' text-anchor='%s'>%s</text>\n".formatted(x, y, anchor, content);
  }
}
