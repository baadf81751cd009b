package dev.riffle.junit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets this module read JUnit, wherever that is. With {@code requires static}, Maven Surefire would
 * move JUnit to the module path of every module that uses Riffle, and that module's tests could no
 * longer read it.
 *
 * <p>The extension cannot be loaded before the module reads its interfaces. Annotations are parsed
 * in order, so this one goes first, and parsing its constant runs the enum's initializer.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.ANNOTATION_TYPE)
@interface ReadsJUnit {
  When value();

  enum When {
    FIRST;

    static {
      try {
        When.class.getModule().addReads(Class.forName("org.junit.jupiter.api.Test").getModule());
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException("@ShuffledTest needs junit-jupiter-api", e);
      }
    }
  }
}
