package dev.riffle.junit;

import static dev.riffle.junit.Runs.failures;
import static dev.riffle.junit.Runs.run;
import static dev.riffle.junit.Runs.seedIn;
import static dev.riffle.junit.Runs.seen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import dev.riffle.container.Shuffled;
import dev.riffle.junit.Runs.Example;
import dev.riffle.random.SeedScope;
import java.time.Month;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.Event;

class ReplayExtensionTest {
  private static final String DETECT = "junit.jupiter.extensions.autodetection.enabled";

  private static Map<String, String> detecting(String seed, String... more) {
    Map<String, String> settings = new HashMap<>(Map.of(DETECT, "true", "riffle.seed", seed));
    for (int i = 0; i < more.length; i += 2) {
      settings.put(more[i], more[i + 1]);
    }
    return settings;
  }

  static String order() {
    return Shuffled.view(List.of(Month.values())).toString();
  }

  /** Each test fails with all the orders that it saw, from wherever it got them. */
  @Example
  static class Suite {
    static String fromBeforeAll;
    final String fromField = order();
    String fromBeforeEach;

    @BeforeAll
    static void beforeAll() {
      fromBeforeAll = order();
    }

    @BeforeEach
    void beforeEach() {
      fromBeforeEach = order();
    }

    void fail(String more) {
      throw new IllegalStateException(
          String.join(";", order(), fromField, fromBeforeEach, fromBeforeAll, more));
    }

    @Test
    void plain() {
      fail("");
    }

    @Test
    void labelled() {
      SeedScope scope = SeedScope.open("job");
      try (scope) {
        fail("");
      }
    }

    static Stream<String> orders() {
      return Stream.generate(ReplayExtensionTest::order).limit(2);
    }

    @ParameterizedTest
    @MethodSource("orders")
    void parameterized(String argument) {
      fail(argument);
    }

    @RepeatedTest(2)
    void repeated() {
      fail("");
    }

    @TestFactory
    Stream<DynamicTest> dynamic() {
      return DynamicTest.stream(orders(), order -> "case", this::fail);
    }

    @Nested
    @ParameterizedClass
    @MethodSource("dev.riffle.junit.ReplayExtensionTest$Suite#orders")
    class Inner {
      @Parameter String argument;

      @Test
      void nested() {
        fail(argument);
      }
    }
  }

  @Example
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  static class Shared extends Suite {}

  @ParameterizedTest
  @ValueSource(classes = {Suite.class, Shared.class})
  void everyKindOfTestRunsOnceAndItsAdviceReplaysItAlone(Class<?> type) {
    List<Event> failed =
        run(selectClass(type), Map.of(DETECT, "true")).testEvents().failed().list();
    assertThat(failed).hasSize(10);
    for (Event event : failed) {
      Throwable failure =
          event.getRequiredPayload(TestExecutionResult.class).getThrowable().orElseThrow();
      assertThat(failure).isExactlyInstanceOf(IllegalStateException.class);
      assertThat(failure.getSuppressed())
          .singleElement()
          .asString()
          .containsPattern("Test\\$S.*#.* failed; .*RIFFLE_SEED=");
      assertThat(
              seen(
                  selectUniqueId(event.getTestDescriptor().getUniqueId()),
                  detecting(seedIn(failure))))
          .containsExactly(failure.getMessage());
    }
  }

  @Test
  void eachTestHasOrdersOfItsOwnThatFollowTheSeedEvenInParallel() {
    List<String> seven = seen(selectClass(Suite.class), detecting("7"));
    assertThat(seven.stream().map(all -> all.substring(0, all.indexOf(';'))))
        .hasSize(10)
        .doesNotHaveDuplicates();
    assertThat(
            seen(
                selectClass(Suite.class),
                detecting(
                    "7",
                    "junit.jupiter.execution.parallel.enabled",
                    "true",
                    "junit.jupiter.execution.parallel.mode.default",
                    "concurrent")))
        .isEqualTo(seven);
    assertThat(
            seen(selectClass(Suite.class), detecting("8")).stream()
                .flatMap(all -> Stream.of(all.split(";"))))
        .doesNotContainAnyElementsOf(
            seven.stream().flatMap(all -> Stream.of(all.split(";"))).toList());
  }

  @Test
  void suiteThatDoesNotAskForItIsUnaffected() {
    assertThat(failures(run(selectClass(Suite.class), Map.of()).testEvents()))
        .hasSize(10)
        .allMatch(failure -> failure.getSuppressed().length == 0);
  }

  @Example
  static class Shuffling {
    final String fromField = order();

    @ShuffledTest(3)
    void fails() {
      throw new IllegalStateException(fromField + order());
    }
  }

  @Test
  void shuffledTestStaysAsItIs() {
    var results = run(selectClass(Shuffling.class), detecting("7"));
    assertThat(failures(results.testEvents()))
        .hasSize(3)
        .allMatch(failure -> failure.getSuppressed().length == 1);
    assertEquals(
        seen(selectClass(Shuffling.class), Map.of("riffle.seed", "7")),
        seen(selectClass(Shuffling.class), detecting("7")));
  }

  @Example
  @ExtendWith(ReplayExtension.class)
  static class Endings {
    boolean failsAfterwards;

    @AfterEach
    void afterEach() {
      assertThat(failsAfterwards).isFalse();
    }

    @Test
    void failsInAfterEach() {
      failsAfterwards = true;
    }

    @Test
    void aborts() {
      assumeTrue(false);
    }

    @Test
    void leaks() {
      assertThat(SeedScope.open(42)).isNotNull();
    }

    @Disabled("a skipped test must close its scope too")
    @Test
    void isSkipped() {
      failsAfterwards = true;
    }

    @TestFactory
    Stream<DynamicTest> failsToMakeTests() {
      throw new IllegalStateException(order());
    }

    @Nested
    class Broken {
      final int field = Integer.parseInt("x");

      @Test
      void neverStarts() {
        assertThat(field).isZero();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "false"})
  void eachFailureGetsTheAdviceOnceAndNoScopeOutlivesItsTest(String alsoDetected) {
    SeedScope around = SeedScope.open(1);
    var results = run(selectClass(Endings.class), Map.of(DETECT, alsoDetected, "riffle.seed", "7"));
    assertDoesNotThrow(around::close);
    results.testEvents().assertStatistics(count -> count.succeeded(1).aborted(1).skipped(1));
    assertThat(failures(results.allEvents()))
        .hasSize(3)
        .allMatch(failure -> failure.getSuppressed().length == 1 && seedIn(failure).equals("7"));
  }

  static final class OwnScope implements BeforeEachCallback, AfterEachCallback {
    private SeedScope scope;

    @Override
    public void beforeEach(ExtensionContext context) {
      scope = SeedScope.open(5);
    }

    @Override
    public void afterEach(ExtensionContext context) {
      scope.close();
    }
  }

  @Example
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  @ExtendWith(OwnScope.class)
  static class AmongOthers {
    @Test
    @ExtendWith(ReplayExtension.class)
    void fails() {
      throw new IllegalStateException(order());
    }
  }

  @Test
  void oneMethodCanHaveItInsideAnotherExtensionsScope() {
    var test = selectMethod(AmongOthers.class, "fails");
    assertThat(failures(run(test, Map.of()).testEvents()).get(0).getSuppressed()).hasSize(1);
    assertThat(seen(test, Map.of("riffle.seed", "7")))
        .isEqualTo(seen(test, Map.of("riffle.seed", "7")))
        .isNotEqualTo(seen(test, Map.of("riffle.seed", "8")));
  }
}
