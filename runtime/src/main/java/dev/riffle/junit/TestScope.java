package dev.riffle.junit;

import dev.riffle.random.internal.SeedStream;
import dev.riffle.random.internal.Seeds;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;
import org.opentest4j.TestAbortedException;

/**
 * The seed scope of one test or class under {@link ReplayExtension}. It is kept in the context's
 * store, which JUnit closes however the test ends, and before it reports the result.
 */
@SuppressWarnings("deprecation") // A suite can turn off the closing of a plain AutoCloseable.
final class TestScope implements AutoCloseable, ExtensionContext.Store.CloseableResource {
  private static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(TestScope.class);

  private final ExtensionContext context;
  private final SeedStream stream;
  private final boolean inCallback;

  private TestScope(ExtensionContext context, boolean inCallback) {
    this.context = context;
    this.inCallback = inCallback;
    long root = TestSeeds.root(context);
    stream = SeedStream.open(Seeds.forLabel(root, "test " + TestSeeds.name(context)), root);
  }

  /**
   * Opens the scope of a context, unless it is open or the test is a shuffled one.
   *
   * @param inCallback whether the caller is a "before" callback, which has an "after" to match
   */
  static void open(ExtensionContext context, boolean inCallback) {
    if (of(context) == null
        && !AnnotationSupport.isAnnotated(context.getTestMethod(), ShuffledTest.class)) {
      context.getStore(NAMESPACE).put(context.getUniqueId(), new TestScope(context, inCallback));
    }
  }

  /**
   * Returns the scope of a context, or null. A store also shows what its parents hold, so each
   * context has a key of its own.
   */
  private static @Nullable TestScope of(ExtensionContext context) {
    return context.getStore(NAMESPACE).get(context.getUniqueId(), TestScope.class);
  }

  /** Ends a scope that a callback opened, since another extension's may be open around it. */
  static void after(ExtensionContext context) {
    TestScope scope = of(context);
    if (scope != null && scope.inCallback) {
      scope.end();
    }
  }

  /** Adds the advice to a failure. A failed assumption is none. */
  static void advise(ExtensionContext context, Throwable failure) {
    if (!(failure instanceof TestAbortedException)) {
      TestSeeds.advise(failure, TestSeeds.name(context) + " failed", TestSeeds.root(context));
    }
  }

  /** Ends this scope and any that the test left open, so that later tests are unaffected. */
  private void end() {
    stream.endThoseWithin();
    stream.close();
  }

  @Override
  public void close() {
    context.getExecutionException().ifPresent(failure -> advise(context, failure));
    end();
  }
}
