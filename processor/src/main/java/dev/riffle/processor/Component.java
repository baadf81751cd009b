package dev.riffle.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import javax.lang.model.type.TypeMirror;

/** One part of an element's state, and the method that reads it. */
record Component(String name, TypeMirror type, String accessor) {
  boolean isPrimitive() {
    return type.getKind().isPrimitive();
  }

  TypeName typeName() {
    return Mirrors.nameOf(type);
  }

  /** Returns the type of this component's array, less the brackets. */
  TypeName cell() {
    return isPrimitive() ? TypeName.get(type) : ClassName.OBJECT;
  }

  String column() {
    return name + "Column";
  }
}
