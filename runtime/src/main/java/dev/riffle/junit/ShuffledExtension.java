package dev.riffle.junit;

import dev.riffle.internal.Seeds;
import dev.riffle.random.SeedScope;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.jupiter.api.extension.TestWatcher;
import org.junit.platform.commons.support.AnnotationSupport;

/** Repeats a {@link ShuffledTest}. */
final class ShuffledExtension implements TestTemplateInvocationContextProvider {
  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return AnnotationSupport.isAnnotated(context.getTestMethod(), ShuffledTest.class);
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    int count =
        AnnotationSupport.findAnnotation(context.getTestMethod(), ShuffledTest.class)
            .orElseThrow()
            .value();
    if (count < 1) {
      throw new ExtensionConfigurationException(
          "@ShuffledTest needs at least 1 repetition, but has " + count);
    }
    long root =
        context
            .getConfigurationParameter(Seeds.PROPERTY)
            .filter(text -> !text.isBlank())
            .map(text -> Seeds.parse(Seeds.PROPERTY, text))
            .orElseGet(Seeds::root);
    // JUnit's own identifier would change if the test ran as part of a suite.
    String test =
        context.getRequiredTestClass().getName() + "#" + context.getRequiredTestMethod().getName();
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> new Repetition(root, test, number, count));
  }

  private record Repetition(long root, String test, int number, int count)
      implements TestTemplateInvocationContext {
    @Override
    public String getDisplayName(int index) {
      return "order " + number + " of " + count;
    }

    /**
     * JUnit asks for these on the test's thread, just before it makes the instances. No callback
     * comes early enough for the fields of a class around a nested one, so the scope opens here.
     */
    @Override
    public List<Extension> getAdditionalExtensions() {
      String replay =
          "%s failed in %s; replay it with -D%s=%s"
              .formatted(test, getDisplayName(number), Seeds.PROPERTY, root);
      return List.of(new Ending(SeedScope.open(Seeds.forLabel(root, test + "#" + number)), replay));
    }
  }

  /** Closes a repetition's scope, however it ended. */
  private record Ending(SeedScope scope, String replay) implements TestWatcher {
    @Override
    public void testSuccessful(ExtensionContext context) {
      scope.close();
    }

    @Override
    public void testDisabled(ExtensionContext context, Optional<String> reason) {
      scope.close();
    }

    @Override
    public void testAborted(ExtensionContext context, Throwable cause) {
      scope.close();
    }

    @Override
    public void testFailed(ExtensionContext context, Throwable failure) {
      failure.addSuppressed(new Replay(replay));
      if (failure.getSuppressed().length == 0) {
        System.err.println(replay);
      }
      scope.close();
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
