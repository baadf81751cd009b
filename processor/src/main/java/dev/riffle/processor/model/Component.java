package dev.riffle.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import javax.lang.model.SourceVersion;

/**
 * A record component or constructor property of an annotated type, and the method that reads it.
 *
 * @param property its name in the user's source
 * @param name the name of a variable for it, which stored columns also bear
 * @param typeName its type, with any {@code @Nullable} in it
 * @param nullness the annotations that tell Kotlin whether a parameter for it may be null
 */
public record Component(
    String property,
    String name,
    TypeName typeName,
    String accessor,
    List<AnnotationSpec> nullness) {

  /** Creates a component as a compiler shows it, before its variable has been given a name. */
  public Component(
      String property, TypeName typeName, String accessor, List<AnnotationSpec> nullness) {
    this(property, property, typeName, accessor, nullness);
  }

  /** Returns what the names of its methods are made from. A Kotlin name may hold spaces. */
  public String label() {
    return SourceVersion.isIdentifier(property) ? property : accessor;
  }

  /** Returns the name of the method by which a row reads it. */
  public String getter() {
    return "get" + JavaNames.capitalized(label());
  }

  /** Returns the name of the method by which a row changes it. */
  public String setter() {
    return "set" + JavaNames.capitalized(label());
  }

  public boolean isNullableInKotlin() {
    return nullness.stream().anyMatch(mark -> mark.type().toString().endsWith(".Nullable"));
  }

  public boolean isPrimitive() {
    return typeName.withoutAnnotations().isPrimitive();
  }

  /** Returns the keyword of a primitive type, and else "object". */
  public String kind() {
    return isPrimitive() ? cell().toString() : "object";
  }

  /** Returns the type of this component's array, less the brackets. */
  public TypeName cell() {
    return isPrimitive() ? typeName.withoutAnnotations() : ClassName.OBJECT;
  }

  public String column() {
    return name + "Column";
  }
}
