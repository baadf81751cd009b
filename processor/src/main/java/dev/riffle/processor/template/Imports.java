package dev.riffle.processor.template;

import com.sun.source.tree.ImportTree;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.util.Elements;

/**
 * The imports of one generated file: the template's, plus those of primitive specializations, if
 * used.
 */
final class Imports {
  private final Elements elements;
  private final Set<String> members = new TreeSet<>();
  private final Set<String> types = new TreeSet<>();

  Imports(Source source, Specialization specialization, Elements elements) {
    this.elements = elements;
    for (ImportTree declaration : source.unit().getImports()) {
      String name = declaration.getQualifiedIdentifier().toString();
      if (name.endsWith("*")) {
        throw new TemplateException(declaration, "a template must import each name by itself");
      }
      if (!name.startsWith(Template.class.getPackageName())) {
        (declaration.isStatic() ? members : types).add(specialization.substitute(name));
      }
    }
  }

  /** Imports a class and returns its simple name. */
  String add(String type) {
    types.add(type);
    return TemplateScanner.simpleName(type);
  }

  /**
   * Returns whether an imported type has primitive specializations inside it, as {@code
   * Spliterator} has.
   */
  boolean hasNestedSpecializations(String simpleName) {
    return types.stream()
        .anyMatch(
            type ->
                type.endsWith("." + simpleName)
                    && elements.getTypeElement(type + ".OfInt") != null);
  }

  /** Returns the declarations of the imports that a class's text uses. */
  String declarationsFor(String text) {
    return block("import static ", members, text) + block("import ", types, text);
  }

  private static String block(String keyword, Set<String> names, String text) {
    String lines =
        names.stream()
            .filter(name -> isUsed(TemplateScanner.simpleName(name), text))
            .map(name -> keyword + name + ";\n")
            .collect(Collectors.joining());
    return lines.isEmpty() ? "" : lines + "\n";
  }

  private static boolean isUsed(String name, String text) {
    return Pattern.compile("\\b" + name + "\\b").matcher(text).find();
  }
}
