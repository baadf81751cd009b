package dev.riffle.junit;

import dev.riffle.random.internal.Seeds;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Derives the seed of a test, and adds that seed to the test's failure. */
final class TestSeeds {
  private static final Pattern INVOCATION =
      Pattern.compile("(?:-template-invocation|dynamic-test|dynamic-container):#(\\d+)]");

  private TestSeeds() {}

  /** Returns the seed of the whole run: JUnit's configuration parameter, or else the root seed. */
  static long root(ExtensionContext context) {
    return context
        .getConfigurationParameter(Seeds.PROPERTY)
        .filter(text -> !text.isBlank())
        .map(text -> Seeds.parse(Seeds.PROPERTY, text))
        .orElseGet(Seeds::root);
  }

  /**
   * Returns the class, the method if there is one, and the number of each set of arguments,
   * repetition or dynamic test. JUnit's own identifier would change if the test ran as part of a
   * suite.
   */
  static String name(ExtensionContext context) {
    // The context of a dynamic test names no class, but that of its factory does.
    ExtensionContext declared = context;
    while (declared.getTestClass().isEmpty()) {
      declared = declared.getParent().orElseThrow();
    }
    var name = new StringBuilder(declared.getRequiredTestClass().getName());
    declared.getTestMethod().ifPresent(method -> name.append('#').append(method.getName()));
    for (Matcher found = INVOCATION.matcher(context.getUniqueId()); found.find(); ) {
      name.append('[').append(found.group(1)).append(']');
    }
    return name.toString();
  }

  /** Adds to a failure what failed and how to replay it, or prints that if the failure refuses. */
  static void advise(Throwable failure, String whatFailed, long root) {
    String advice =
        String.format(
            "%s; replay it with %s=%s in the environment,"
                + " or with -D%s=%s under Maven or as an option of the tests' own JVM",
            whatFailed, Seeds.VARIABLE, root, Seeds.PROPERTY, root);
    failure.addSuppressed(new Replay(advice));
    if (failure.getSuppressed().length == 0) {
      System.err.println(advice);
    }
  }

  /** A note with no stack trace. */
  private static final class Replay extends Exception {
    private static final long serialVersionUID = 1;

    Replay(String message) {
      super(message, null, false, false);
    }
  }
}
