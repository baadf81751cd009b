package dev.riffle.processor.template;

import com.sun.source.tree.Tree;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Replacements in a template's text. What they leave alone keeps its layout and comments. */
final class Edits {
  private record Edit(int end, String replacement) {}

  private final Source source;
  private final NavigableMap<Integer, Edit> byStart = new TreeMap<>();

  Edits(Source source) {
    this.source = source;
  }

  /**
   * Replaces a range. Of two overlapping edits, the one that starts first or reaches further wins.
   */
  void replace(int start, int end, String replacement) {
    byStart.merge(start, new Edit(end, replacement), (a, b) -> a.end() >= b.end() ? a : b);
  }

  void replace(Tree tree, String replacement) {
    replace(source.start(tree), source.end(tree), replacement);
  }

  void removeWithSpace(Tree tree) {
    replace(source.start(tree), source.skipSpace(source.end(tree)), "");
  }

  /** Returns the edited text from a position on, with the specialization's names in place. */
  String apply(int from, Specialization specialization) {
    var result = new StringBuilder();
    int position = from;
    for (var entry : byStart.tailMap(from, true).entrySet()) {
      if (entry.getKey() >= position) {
        result.append(source.text(), position, entry.getKey());
        result.append(entry.getValue().replacement());
        position = entry.getValue().end();
      }
    }
    return specialization.substitute(result.append(source.text().substring(position)).toString());
  }
}
