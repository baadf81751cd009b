package dev.riffle.junit;

import dev.riffle.random.SeedScope;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.TestInstanceFactoryContext;
import org.junit.jupiter.api.extension.TestInstancePreConstructCallback;

/**
 * Makes the failure of any test replayable. Each test runs once, in a {@link SeedScope} of its own,
 * and a failure carries the seed as a suppressed exception. With that seed the test sees the same
 * orders in all unseeded containers and views, whether it runs alone, after others or in parallel.
 *
 * <p>Add it to a class with {@code @ExtendWith}, or to a whole suite with the configuration
 * parameter {@code junit.jupiter.extensions.autodetection.enabled=true}. It leaves a {@link
 * ShuffledTest} as it is.
 *
 * <p>A test's scope covers field initializers and {@code @BeforeEach}. Further scopes cover
 * {@code @BeforeAll} and the source of a parameterized test's arguments. None covers a static
 * initializer or a shared thread pool.
 *
 * <p>The tests must run on the class path. On the module path, Riffle cannot read JUnit by the time
 * that this class is loaded.
 */
@SuppressWarnings("exports") // ReadsJUnit says why this module does not require JUnit.
public final class ReplayExtension
    implements TestInstancePreConstructCallback,
        BeforeAllCallback,
        AfterAllCallback,
        BeforeEachCallback,
        AfterEachCallback,
        ExecutionCondition,
        InvocationInterceptor {
  /** Creates the extension. JUnit calls this. */
  public ReplayExtension() {}

  /** Asks JUnit to say which test an instance is made for. */
  @Override
  public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
    return ExtensionContextScope.TEST_METHOD;
  }

  @Override
  public void preConstructTestInstance(
      TestInstanceFactoryContext factory, ExtensionContext context) {
    TestScope.open(context, false);
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    TestScope.open(context, true);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    TestScope.after(context);
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    TestScope.open(context, true);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    TestScope.after(context);
  }

  /**
   * Enables every test. The extension opens a scope here, because JUnit makes no other call before
   * it creates a test's arguments.
   */
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    if (context.getUniqueId().matches(".*\\[test-template:[^\\]]*]")) {
      TestScope.open(context, false);
    }
    return ConditionEvaluationResult.enabled(null);
  }

  /**
   * Runs a dynamic test in a scope of its own. JUnit has no callbacks around such a test, and does
   * not keep its failure.
   */
  @Override
  public void interceptDynamicTest(
      Invocation<@Nullable Void> invocation,
      DynamicTestInvocationContext test,
      ExtensionContext context)
      throws Throwable {
    TestScope.open(context, false);
    try {
      invocation.proceed();
    } catch (Throwable failure) {
      TestScope.advise(context, failure);
      throw failure;
    }
  }
}
