package dev.riffle.junit;

import dev.riffle.random.internal.SeedStream;
import dev.riffle.random.internal.Seeds;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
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
    if (Stream.of(context.getRequiredTestMethod().getAnnotations())
        .anyMatch(
            other ->
                other
                    .annotationType()
                    .getName()
                    .equals("org.junit.jupiter.params.ParameterizedTest"))) {
      throw new ExtensionConfigurationException(
          "JUnit cannot repeat the arguments of a @ParameterizedTest; put the @ShuffledTest in a @ParameterizedClass, which may be @Nested");
    }
    long root = TestSeeds.root(context);
    String test = TestSeeds.name(context);
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> new Repetition(root, test, number, count));
  }

  private record Repetition(long root, String test, int number, int count)
      implements TestTemplateInvocationContext {
    /**
     * Returns a name with the seed, since by default Gradle shows only this name and the
     * exception's class.
     */
    @Override
    public String getDisplayName(int index) {
      return "order " + number + " of " + count + " with " + Seeds.VARIABLE + "=" + root;
    }

    /**
     * Returns the repetition's extensions. JUnit asks for them on the test's thread, just before it
     * makes the instances. No callback comes early enough for the fields of a class around a nested
     * one, so the scope opens here.
     */
    @Override
    public List<Extension> getAdditionalExtensions() {
      long seed = Seeds.forLabel(root, test + "#" + number);
      return List.of(
          new Ending(
              SeedStream.open(seed, seed),
              test + " failed in order " + number + " of " + count,
              root),
          new LeakCheck());
    }
  }

  /** Fails a test that leaves a scope open. Another extension's own scope is open around this. */
  private static final class LeakCheck implements BeforeEachCallback, AfterEachCallback {
    private @Nullable SeedStream atStart;

    @Override
    public void beforeEach(ExtensionContext context) {
      atStart = SeedStream.innermost();
    }

    @Override
    public void afterEach(ExtensionContext context) {
      List<Long> leaked = atStart == null ? List.of() : atStart.endThoseWithin();
      if (!leaked.isEmpty()) {
        throw new IllegalStateException("the test did not close its seed scopes " + leaked);
      }
    }
  }

  /** Closes a repetition's scope, however it ended. */
  private record Ending(SeedStream scope, String whatFailed, long root) implements TestWatcher {
    private void close() {
      scope.endThoseWithin();
      scope.close();
    }

    @Override
    public void testSuccessful(ExtensionContext context) {
      close();
    }

    @Override
    public void testDisabled(ExtensionContext context, Optional<String> reason) {
      close();
    }

    @Override
    public void testAborted(ExtensionContext context, Throwable cause) {
      close();
    }

    @Override
    public void testFailed(ExtensionContext context, Throwable failure) {
      TestSeeds.advise(failure, whatFailed, root);
      close();
    }
  }
}
