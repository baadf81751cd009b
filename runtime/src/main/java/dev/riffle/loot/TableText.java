package dev.riffle.loot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Describes tables to people. The text is the same in every locale. */
final class TableText {
  private static final int DIGITS = 4;
  private static final int ITEMS_IN_A_NAME = 3;

  private TableText() {}

  /** Returns what an error calls an entry: its item, or its first few. */
  static String nameOf(Node node) {
    if (node instanceof Node.Drop drop) {
      return "the entry " + drop.item;
    }
    Set<Object> items = TableOdds.of(node).keySet();
    String first =
        items.stream()
            .limit(ITEMS_IN_A_NAME)
            .map(String::valueOf)
            .collect(Collectors.joining(", "));
    int others = items.size() - ITEMS_IN_A_NAME;
    return "the table of "
        + (items.isEmpty() ? "nothing" : first)
        + (others > 0 ? " and " + others + " more" : "");
  }

  /** Returns a heading and a line for each item, in aligned columns. */
  static String of(Map<Object, ItemOdds> odds) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("item", "chance", "expected count"));
    odds.forEach(
        (item, its) ->
            lines.add(List.of("" + item, chanceText(its.chance()), text(its.expected(), DIGITS))));
    int itemWidth = widthOf(lines, 0);
    int chanceWidth = widthOf(lines, 1);
    var text = new StringJoiner("\n");
    for (List<String> line : lines) {
      text.add(padded(line.get(0), itemWidth) + padded(line.get(1), chanceWidth) + line.get(2));
    }
    return text.toString();
  }

  /** A drop that can fail gets as many digits as it takes not to look certain. */
  private static String chanceText(double chance) {
    int digits = DIGITS;
    while (chance < 1 && text(chance, digits).equals("1")) {
      digits++;
    }
    return text(chance, digits);
  }

  /** Rounds to significant digits, but never before the decimal point. */
  private static String text(double value, int digits) {
    var exact = new BigDecimal(value);
    var precision = new MathContext(Math.max(digits, exact.precision() - exact.scale()));
    BigDecimal rounded = exact.round(precision).stripTrailingZeros();
    return rounded.scale() > 0 ? rounded.toString().replace('E', 'e') : rounded.toPlainString();
  }

  private static int widthOf(List<List<String>> lines, int column) {
    return 2 + lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0);
  }

  private static String padded(String cell, int width) {
    return cell + String.join("", Collections.nCopies(width - cell.length(), " "));
  }
}
