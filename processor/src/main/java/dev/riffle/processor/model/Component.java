package dev.riffle.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import javax.lang.model.SourceVersion;

/**
 * One part of an element's state, and the method that reads it.
 *
 * @param typeName its type, with any {@code @Nullable} in it
 * @param nullness the annotations that tell Kotlin whether a parameter for it may be null
 */
public record Component(
    String property, TypeName typeName, String accessor, List<AnnotationSpec> nullness) {
  /** Returns the name of a variable for it. A Kotlin property may be named as a Java keyword is. */
  public String name() {
    return SourceVersion.isKeyword(property) ? property + "_" : property;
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
    return name() + "Column";
  }
}
