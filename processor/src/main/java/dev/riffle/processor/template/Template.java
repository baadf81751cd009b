package dev.riffle.processor.template;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a generic class as the one source of several. {@code KType} stands for the element type,
 * both as a type variable and inside names: {@code KTypeFoo<KType>} yields {@code IntFoo}, {@code
 * LongFoo}, {@code DoubleFoo} and {@code Foo<E>}.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Template {
  /** Returns the specializations to generate. */
  Specialization[] value() default {Specialization.PRIMITIVES, Specialization.OBJECT};

  /**
   * Returns whether the primitive specializations go inside the object specialization, as {@code
   * Foo.OfInt}.
   */
  boolean nested() default false;

  /**
   * Returns whether the object specialization loses {@code final}, so that generated code can
   * extend it.
   */
  boolean extensible() default false;
}
