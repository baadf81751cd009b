package dev.riffle.junit;

import static dev.riffle.junit.Runs.failures;
import static dev.riffle.junit.Runs.run;
import static dev.riffle.junit.Runs.seedIn;
import static dev.riffle.junit.Runs.seen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomList;
import dev.riffle.container.RandomList;
import dev.riffle.container.RandomSet;
import dev.riffle.container.Shuffled;
import dev.riffle.junit.Runs.Example;
import dev.riffle.random.Randomness;
import dev.riffle.random.SeedScope;
import dev.riffle.testing.Jvm;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.Events;

/** What {@link ShuffledTest} promises. */
class ReplayTest {
  private static final class Item {
    final int id;

    Item(int id) {
      this.id = id;
    }
  }

  private static final class Lazy {
    static final RandomCollection<String> STATIC = RandomList.of("a", "b");
  }

  @Example
  static class Orders {
    static volatile boolean logging;

    final RandomCollection<java.time.Month> fromField = RandomSet.of(java.time.Month.values());
    RandomCollection<Item> fromSetUp;

    @BeforeEach
    void setUp() {
      fromSetUp = new RandomSet<>(Randomness.unseeded().onIteration());
      IntStream.range(0, 12).forEach(id -> fromSetUp.add(new Item(id)));
    }

    @ShuffledTest
    void assumesThatACopyStartsAlike() {
      assertEquals(fromField.iterator().next(), new RandomSet<>(fromField).iterator().next());
    }

    @ShuffledTest(5)
    void failsWithAllItSaw() {
      assertThat(Lazy.STATIC).hasSize(2);
      Set<java.time.Month> view =
          Shuffled.view(Set.of(java.time.Month.values()), Randomness.unseeded().onIteration());
      if (logging) {
        assertThat(fromField + " " + fromSetUp + " " + view).contains("MAY");
      }
      int[] onAnotherThread =
          assertTimeoutPreemptively(
              Duration.ofSeconds(30),
              () -> IntRandomList.of(IntStream.range(0, 12).toArray()).toArray());
      throw new IllegalStateException(
          List.of(
                  fromField,
                  fromSetUp.stream().map(item -> item.id).toList(),
                  List.copyOf(view),
                  Arrays.toString(onAnotherThread))
              .stream()
              .map(Object::toString)
              .collect(Collectors.joining(";")));
    }
  }

  @Example
  @org.junit.jupiter.api.TestInstance(org.junit.jupiter.api.TestInstance.Lifecycle.PER_CLASS)
  static class Shared {
    @ShuffledTest(3)
    void fails() {
      throw new IllegalStateException(RandomSet.of(java.time.Month.values()).toString());
    }
  }

  @Example
  static class Outer {
    final RandomCollection<java.time.Month> months = RandomSet.of(java.time.Month.values());

    @Nested
    class Inner {
      @ShuffledTest(3)
      void fails() {
        throw new IllegalStateException(months.toString());
      }
    }
  }

  private static IllegalStateException months() {
    return new IllegalStateException(RandomSet.of(java.time.Month.values()).toString());
  }

  @Example
  static class Labelled {
    @ShuffledTest(3)
    void fails() {
      SeedScope scope = SeedScope.open("job");
      try (scope) {
        throw months();
      }
    }
  }

  @Example
  @ParameterizedClass
  @ValueSource(ints = {1, 2, 3})
  static class Arguments {
    @org.junit.jupiter.params.Parameter int argument;

    @ShuffledTest(1)
    void fails() {
      throw months();
    }
  }

  @Example
  static class Misused {
    @ShuffledTest(2)
    void leaks() {
      assertThat(SeedScope.open(42)).isNotNull();
    }

    @ShuffledTest
    @ParameterizedTest
    @ValueSource(ints = 1)
    void both(int argument) {
      assertThat(argument).isOne();
    }
  }

  @Example
  static class Broken {
    final int field = Integer.parseInt("x");

    @ShuffledTest(2)
    void neverStarts() {
      assertThat(field).isZero();
    }

    @ShuffledTest(0)
    void neverRuns() {
      assertThat(field).isZero();
    }
  }

  private static org.junit.platform.engine.DiscoverySelector only(String method) {
    return DiscoverySelectors.selectMethod(Orders.class, method);
  }

  @Test
  void orderBugFailsWithItsOwnExceptionAndASeedThatReplaysIt() {
    Events events = run(only("assumesThatACopyStartsAlike"), Map.of()).testEvents();
    assertThat(events.started().count()).isEqualTo(20);
    List<Throwable> failures = failures(events);
    assertThat(failures.get(0))
        .isExactlyInstanceOf(org.opentest4j.AssertionFailedError.class)
        .hasMessageMatching("expected: <\\w+> but was: <\\w+>");
    assertThat(
            failures(
                run(
                        only("assumesThatACopyStartsAlike"),
                        Map.of("riffle.seed", seedIn(failures.get(0))))
                    .testEvents()))
        .hasToString(failures.toString());
  }

  @Test
  void seedReplaysAloneAfterOthersInParallelAndWithLogging() {
    Map<String, String> seed = Map.of("riffle.seed", "7");
    List<String> alone = seen(only("failsWithAllItSaw"), seed);
    assertThat(alone.stream().flatMap(Pattern.compile(";")::splitAsStream))
        .hasSize(5 * 4)
        .doesNotHaveDuplicates();
    assertThat(seen(DiscoverySelectors.selectClass(Orders.class), seed)).isEqualTo(alone);
    assertThat(
            seen(
                DiscoverySelectors.selectClass(Orders.class),
                Map.of(
                    "riffle.seed",
                    "7",
                    "junit.jupiter.execution.parallel.enabled",
                    "true",
                    "junit.jupiter.execution.parallel.mode.default",
                    "concurrent")))
        .isEqualTo(alone);
    Orders.logging = true;
    assertThat(seen(only("failsWithAllItSaw"), seed)).isEqualTo(alone);
    Orders.logging = false;
    assertThat(seen(only("failsWithAllItSaw"), Map.of("riffle.seed", "8")))
        .doesNotContainAnyElementsOf(alone);
  }

  @ParameterizedTest
  @ValueSource(classes = {Shared.class, Outer.class, Labelled.class, Arguments.class})
  void sharedInstancesOuterOnesLabelsAndArgumentsVaryAndReplay(Class<?> type) {
    Supplier<List<String>> run =
        () -> seen(DiscoverySelectors.selectClass(type), Map.of("riffle.seed", "7"));
    assertThat(run.get()).hasSize(3).doesNotHaveDuplicates().isEqualTo(run.get());
  }

  static final class AnotherJvm {
    private AnotherJvm() {}

    public static void main(String[] args) {
      System.out.print(seen(only("failsWithAllItSaw"), Map.of()));
    }
  }

  /** Identity hash codes and the order of {@code Set.of} differ between JVMs. */
  @Test
  void seedReplaysInAnotherJvm() {
    assertThat(Jvm.run(AnotherJvm.class, Map.of(), "-Driffle.seed=7"))
        .endsWith(seen(only("failsWithAllItSaw"), Map.of("riffle.seed", "7")).toString());
  }

  @Test
  void noScopeOutlivesItsRepetition() {
    SeedScope around = SeedScope.open(1);
    List<String> seen = seen(DiscoverySelectors.selectClass(Orders.class), Map.of());
    run(DiscoverySelectors.selectClass(Broken.class), Map.of());
    org.junit.jupiter.api.Assertions.assertDoesNotThrow(around::close);
    assertThat(seen).hasSize(5);
  }

  @Test
  void failingConstructorGetsTheSeedAndABadCountIsNamed() {
    var results = run(DiscoverySelectors.selectClass(Broken.class), Map.of("riffle.seed", "7"));
    assertThat(failures(results.testEvents()))
        .hasSize(2)
        .allMatch(failure -> seedIn(failure).equals("7"));
    assertThat(failures(results.containerEvents()).toString())
        .contains("at least 1 repetition, but has 0");
  }

  @Test
  void leakedScopeFailsItsTestAndNoOther() {
    SeedScope around = SeedScope.open(1);
    var results = run(DiscoverySelectors.selectClass(Misused.class), Map.of());
    org.junit.jupiter.api.Assertions.assertDoesNotThrow(around::close);
    assertThat(failures(results.testEvents()))
        .hasSize(2)
        .allMatch(failure -> failure.getMessage().contains("seed scopes [42]"));
    assertThat(failures(results.containerEvents()).toString()).contains("@ParameterizedClass");
  }
}
