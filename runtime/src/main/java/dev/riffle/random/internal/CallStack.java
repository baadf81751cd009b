package dev.riffle.random.internal;

import static java.util.stream.Collectors.toList;

import dev.riffle.internal.Platform;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells a seed scope who is calling it. Android has no {@code StackWalker} before API 34, and there
 * every stack looks empty.
 */
final class CallStack {
  private static final @Nullable CallStack STACK = find();

  private final Object walker;
  private final Method walk;
  private final Method className;
  private final Method methodName;

  private CallStack(Class<?> walkerType, Class<?> frameType) {
    walker = Platform.call(Platform.method(walkerType, "getInstance"), null);
    walk = Platform.method(walkerType, "walk", Function.class);
    className = Platform.method(frameType, "getClassName");
    methodName = Platform.method(frameType, "getMethodName");
  }

  private static @Nullable CallStack find() {
    Class<?> walkerType = Platform.classOrNull("java.lang.StackWalker");
    Class<?> frameType = Platform.classOrNull("java.lang.StackWalker$StackFrame");
    return walkerType == null || frameType == null ? null : new CallStack(walkerType, frameType);
  }

  /**
   * Says what is making a thread: the JDK's class that was called, and the package that called it.
   * Nothing finer is used, since moving code must not change a replay. If the stack cannot be read,
   * all threads get the same answer.
   */
  static String threadStarter() {
    if (STACK == null) {
      return "";
    }
    String called = "";
    for (Object frame : STACK.frames()) {
      String type = (String) Platform.call(STACK.className, frame);
      if (type.startsWith("java.") || type.startsWith("jdk.")) {
        called = type;
      } else if (!called.isEmpty()) {
        return called
            + (STACK.isInitializer(frame) ? " first in " : " in ")
            + type.substring(0, type.lastIndexOf('.') + 1);
      }
    }
    return called;
  }

  /** Returns the number of static initializers that the calling thread is in. */
  static long initializers() {
    return STACK == null ? 0 : STACK.frames().stream().filter(STACK::isInitializer).count();
  }

  private List<?> frames() {
    Function<Stream<?>, List<?>> all = frames -> frames.collect(toList());
    return (List<?>) Platform.call(walk, walker, all);
  }

  private boolean isInitializer(Object frame) {
    return Platform.call(methodName, frame).equals("<clinit>");
  }
}
