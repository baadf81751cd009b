package dev.riffle.processor.template;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Writes the classes that each {@link Template} stands for. It runs under javac only. */
@SupportedAnnotationTypes("dev.riffle.processor.template.*")
public final class TemplateProcessor extends AbstractProcessor {
  private static final Pattern MISSPELLED = Pattern.compile("(?!KType)(?i:ktype)");

  /** The compiler calls this constructor. */
  public TemplateProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Trees trees = Trees.instance(processingEnv);
    for (Element element : round.getElementsAnnotatedWith(Template.class)) {
      CompilationUnitTree unit = trees.getPath(element).getCompilationUnit();
      try {
        String text = unit.getSourceFile().getCharContent(true).toString();
        var type = (ClassTree) trees.getTree(element);
        write(element, new Source(text, unit, type, trees.getSourcePositions()));
      } catch (TemplateException e) {
        trees.printMessage(Diagnostic.Kind.ERROR, "cannot expand: " + e.getMessage(), e.tree, unit);
      } catch (IOException e) {
        processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, e.toString(), element);
      }
    }
    return false;
  }

  private void write(Element element, Source source) throws IOException {
    if (!element.getSimpleName().toString().contains(Specialization.PLACEHOLDER)
        || !source.unit().getTypeDecls().contains(source.type())) {
      throw new TemplateException(
          source.type(), "a template must be a top-level type whose name contains KType");
    }
    refuseMisspelledPlaceholder(source);
    Template template = element.getAnnotation(Template.class);
    List<Specialization> specializations =
        Stream.of(Specialization.values())
            .filter(specialization -> !specialization.type.isEmpty())
            .filter(
                specialization ->
                    Arrays.stream(template.value()).anyMatch(f -> f.includes(specialization)))
            .toList();
    // Every specialization is expanded before any is written, so that an error leaves no file
    // behind.
    Map<String, String> files = new LinkedHashMap<>();
    for (Specialization specialization :
        template.nested() ? List.of(Specialization.OBJECT) : specializations) {
      var imports = new Imports(source, specialization, processingEnv.getElementUtils());
      String body = Expansion.expand(source, template, specialization, imports);
      if (template.nested()) {
        var outer = new StringBuilder(body.substring(0, body.length() - 1).stripTrailing());
        for (Specialization inner :
            specializations.stream().filter(Specialization::isPrimitive).toList()) {
          String nested = Expansion.expand(source, template, inner, imports);
          outer.append("\n\n").append(nested.replaceAll("(?m)^(?=.)", "  "));
        }
        body = outer.append("\n}").toString();
      }
      files.put(
          specialization.substitute(element.toString()),
          "// Generated from %s.java. Change the template, not this file.\npackage %s;\n\n%s%s\n"
              .formatted(
                  element.getSimpleName(),
                  source.unit().getPackageName(),
                  imports.declarationsFor(body),
                  body));
    }
    for (var file : files.entrySet()) {
      try (Writer out =
          processingEnv.getFiler().createSourceFile(file.getKey(), element).openWriter()) {
        out.write(file.getValue());
      }
    }
  }

  /**
   * Refuses a placeholder in another letter case, which would be left over in every generated
   * class.
   */
  private static void refuseMisspelledPlaceholder(Source source) {
    Matcher found = MISSPELLED.matcher(source.text());
    if (!found.find()) {
      return;
    }
    var finder =
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          Tree innermost = source.type();

          @Override
          public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
            if (tree != null
                && found.start() < source.end(tree)
                && source.endOfPrevious(tree) <= found.start()) {
              innermost = tree;
            }
            return super.scan(tree, null);
          }
        };
    finder.scan(source.type(), null);
    throw new TemplateException(
        finder.innermost, "\"" + found.group() + "\" would be left over; spell it KType");
  }
}
