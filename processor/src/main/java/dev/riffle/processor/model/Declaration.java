package dev.riffle.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * An annotated type as javac or KSP has read it, with no dependence on either compiler.
 *
 * @param members its own and inherited fields and methods, as Java sees them
 */
public record Declaration(
    ClassName rawName,
    TypeName name,
    List<TypeVariableName> variables,
    boolean isPublic,
    boolean isKotlin,
    Shape shape,
    List<Member> members) {
  public static final String RANDOMIZED = "dev.riffle.api.Randomized";
  public static final String SEVERAL = RANDOMIZED + ".Several";

  /** These exceptions and their subclasses are the ones that generated code need not catch. */
  public static final Set<String> UNCHECKED =
      Set.of("java.lang.RuntimeException", "java.lang.Error");

  /**
   * A field or a method.
   *
   * @param isNumber whether it gives a primitive number, is not static, and can be read without
   *     arguments or checked exceptions
   * @param isVariable whether it is a field that is not final
   * @param promisedGetter the getter that Lombok gives it, which may not be there yet, or the one
   *     that {@code @JvmName} gives it
   * @param place the compiler's own object for it
   */
  public record Member(
      String name,
      boolean isMethod,
      boolean isNumber,
      boolean isVisible,
      boolean isWeight,
      boolean isVariable,
      @Nullable String promisedGetter,
      Object place) {}

  /**
   * Applies the attributes of an annotation, each as text and empty if not given, or refuses them.
   */
  public Model toModel(String packageName, UnaryOperator<String> attribute) {
    String layout = attribute.apply("layout");
    if (layout.equals("COLUMNS") && shape.obstacle() != null) {
      throw new Refusal(
          "%s cannot be stored in columns, because %s; remove layout = COLUMNS"
              .formatted(rawName.simpleName(), shape.obstacle()));
    }
    String against = shape.obstacle() != null ? shape.obstacle() : shape.doubt();
    boolean forced = layout.equals("COLUMNS") || layout.equals("REFERENCES");
    String reason = against != null ? against : "its components are its whole state";
    boolean columns = forced ? layout.equals("COLUMNS") : against == null;
    String baseName = baseName(attribute.apply("name"));
    var naming = new TypeNaming(this, baseName);
    Shape named = shape.namedBy(naming);
    WeightSource weight = WeightSource.find(this, named.usableComponents());
    List<ContainerKind> kinds = kinds(attribute, weight != null);
    boolean wantsRows = kinds.contains(ContainerKind.SLOT_MAP);
    RowClash clash = RowClash.find(named, naming);
    if (wantsRows && columns && clash != null) {
      throw clash.refusal(this);
    }
    return new Model(
        packageName,
        baseName,
        naming.of(name),
        TypeNaming.ofClass(rawName),
        variables.stream().map(naming::ofDeclared).toList(),
        isPublic,
        named,
        columns,
        forced ? "the annotation asks for it" : reason,
        kinds,
        weight,
        clash,
        wantsRows && !columns && !forced ? noteOfNoRows(reason) : null);
  }

  private static List<ContainerKind> kinds(UnaryOperator<String> attribute, boolean hasWeight) {
    return Stream.of(ContainerKind.values())
        .filter(
            kind ->
                switch (kind) {
                  case LIST -> true;
                  case SET -> attribute.apply("set").equals("true");
                  case SLOT_MAP -> attribute.apply("slotMap").equals("true");
                  case BAG -> hasWeight;
                })
        .toList();
  }

  private String noteOfNoRows(String reason) {
    return "the slot map of %s has no rows: the type is stored by reference, because %s. Write layout = REFERENCES if that is meant%s"
        .formatted(
            rawName.simpleName(),
            reason,
            shape.obstacle() == null
                ? ", or layout = COLUMNS if constructing from an element's components gives that element again"
                : "");
  }

  /** Returns the compiler's object for a field, or null. */
  @Nullable Object fieldNamed(String field) {
    return members.stream()
        .filter(member -> !member.isMethod() && member.name().equals(field))
        .map(Member::place)
        .findFirst()
        .orElse(null);
  }

  private String baseName(String given) {
    if (given.isEmpty()) {
      return String.join("_", rawName.simpleNames());
    }
    if (!SourceVersion.isIdentifier(given)) {
      throw new Refusal(
          "name = \""
              + given
              + "\" cannot start a class name; use a Java identifier such as \"Item\"");
    }
    return given;
  }
}
