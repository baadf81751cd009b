package dev.riffle.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to write the classes for one type, checked, and free of any compiler.
 *
 * @param reason why the layout was chosen, as the end of a sentence
 * @param note what the compiler should tell the user, if anything
 */
public record Model(
    String packageName,
    String baseName,
    TypeName element,
    ClassName rawElement,
    List<TypeVariableName> variables,
    boolean isPublic,
    Shape shape,
    boolean columns,
    String reason,
    List<ContainerKind> kinds,
    @Nullable WeightSource weight,
    @Nullable RowClash rowClash,
    @Nullable String note) {

  // The suffixes of the classes that are generated beside the containers.
  public static final String OUTPUT = "RowOutput";
  public static final String CONSUMER = "RowConsumer";
  public static final String COLUMNS = "_Columns";
  public static final String STREAMS = "_Streams";

  static final List<String> SUFFIXES =
      Stream.concat(
              Stream.of(ContainerKind.values()).map(kind -> kind.suffix),
              Stream.of(OUTPUT, CONSUMER, COLUMNS, STREAMS))
          .toList();

  /** The class within a container that makes empty ones. Its name is part of the serial form. */
  public static final String FACTORY = "SerialFactory";

  /** The class within a slot map or a bag through which an element changes in place. */
  public static final String ROW = "Row";

  public List<Component> usableComponents() {
    return shape.usableComponents();
  }

  /** Returns whether generated code can take an element apart, and construct one. */
  public boolean hasComponents() {
    return shape.components() != null;
  }

  public boolean hasNullableStreams() {
    return usableComponents().stream().anyMatch(Component::isNullableInKotlin);
  }

  /** Returns the name of a generated class. */
  public ClassName named(String suffix) {
    return ClassName.get(packageName, baseName + suffix);
  }

  /** Returns a generated class with the element's type variables as its arguments. */
  public TypeName generic(String suffix) {
    return withVariables(named(suffix));
  }

  public TypeName withVariables(ClassName raw) {
    return variables.isEmpty()
        ? raw
        : ParameterizedTypeName.get(raw, variables.toArray(TypeName[]::new));
  }

  /** Returns the suffix of every class that is generated. */
  public List<String> suffixes() {
    List<String> suffixes = new ArrayList<>(kinds().stream().map(kind -> kind.suffix).toList());
    if (hasComponents()) {
      suffixes.addAll(List.of(OUTPUT, CONSUMER, COLUMNS));
    }
    if (hasNullableStreams()) {
      suffixes.add(STREAMS);
    }
    return suffixes;
  }

  /** Adds the generated names to those that are taken, or refuses if one is there already. */
  public void claim(Set<ClassName> taken) {
    for (String suffix : suffixes()) {
      if (taken.contains(named(suffix))) {
        throw Refusal.nameTaken(named(suffix).simpleName());
      }
    }
    suffixes().forEach(suffix -> taken.add(named(suffix)));
  }

  /** Returns a name for a variable that no component has. */
  public String unused(String wish) {
    return usableComponents().stream().anyMatch(component -> component.name().equals(wish))
        ? unused(wish + "_")
        : wish;
  }

  public List<ParameterSpec> parameters() {
    return usableComponents().stream()
        .map(
            c -> ParameterSpec.builder(c.typeName(), c.name()).addAnnotations(c.nullness()).build())
        .toList();
  }

  /** Returns an expression for each component, with commas between them. */
  public CodeBlock each(Function<Component, CodeBlock> expression) {
    return usableComponents().stream().map(expression).collect(CodeBlock.joining(",$W"));
  }

  /** Returns the names of {@link #parameters}, as arguments. */
  public CodeBlock arguments() {
    return each(component -> CodeBlock.of("$L", component.name()));
  }

  /** Returns the components of the element in a variable, as arguments. */
  public CodeBlock componentsOf(String variable) {
    return each(component -> CodeBlock.of("$L.$L()", variable, component.accessor()));
  }

  public CodeBlock construct(CodeBlock arguments) {
    return CodeBlock.of("new $T($L)", element(), arguments);
  }

  /**
   * Starts a top-level type. The element's declaration is to blame for any of these warnings. The
   * first is for ecj, which would otherwise warn about the others.
   */
  public TypeSpec.Builder start(TypeSpec.Builder builder, boolean visible) {
    var quiet = AnnotationSpec.builder(SuppressWarnings.class);
    quiet.addMember(
        "value",
        "{$L}",
        Stream.of(
                "all",
                "auxiliaryclass",
                "deprecation",
                "exports",
                "rawtypes",
                "removal",
                "unchecked")
            .map(warning -> CodeBlock.of("$S", warning))
            .collect(CodeBlock.joining(", ")));
    if (visible && isPublic) {
      builder.addModifiers(Modifier.PUBLIC);
    }
    return builder.addAnnotation(quiet.build()).addTypeVariables(variables());
  }
}
