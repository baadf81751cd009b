package dev.riffle.internal;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import org.jspecify.annotations.Nullable;

/**
 * Reaches the classes of the JDK that Android may lack. Code that uses one looks it up here first,
 * and does without it if it is absent.
 */
public final class Platform {
  /** Ends the message of a refusal to open a save that holds an engine which is absent. */
  public static final String ENGINES_NEED =
      "On Android, every engine but SplitMixRandom needs API 35";

  private Platform() {}

  /** Returns the class of a name, or null if this platform lacks it. */
  public static @Nullable Class<?> classOrNull(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  /** Returns {@code RandomGenerator}, or null on Android before API 35. */
  public static @Nullable Class<?> randomGenerator() {
    return classOrNull("java.util.random.RandomGenerator");
  }

  /** Returns a public method that the class has wherever the class exists. */
  public static Method method(Class<?> owner, String name, Class<?>... parameters) {
    try {
      return owner.getMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(owner.getName() + " lacks the method " + name, e);
    }
  }

  /** Calls a method that declares no checked exception. A static method has no target. */
  @SuppressWarnings("NullAway") // Each caller knows whether its method can return null.
  public static Object call(Method method, @Nullable Object target, @Nullable Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot call " + method, e);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new UndeclaredThrowableException(e);
    }
  }
}
