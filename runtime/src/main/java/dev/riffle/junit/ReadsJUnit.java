package dev.riffle.junit;

import dev.riffle.internal.Platform;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Method;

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
      Class<?> test = Platform.classOrNull("org.junit.jupiter.api.Test");
      if (test == null) {
        throw new IllegalStateException("@ShuffledTest needs junit-jupiter-api");
      }
      // Android has no modules, so every class there can read JUnit already.
      Class<?> module = Platform.classOrNull("java.lang.Module");
      if (module != null) {
        Method moduleOf = Platform.method(Class.class, "getModule");
        Platform.call(
            Platform.method(module, "addReads", module),
            Platform.call(moduleOf, When.class),
            Platform.call(moduleOf, test));
      }
    }
  }
}
