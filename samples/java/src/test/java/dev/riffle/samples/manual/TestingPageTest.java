package dev.riffle.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.container.RandomSet;
import dev.riffle.container.Shuffled;
import dev.riffle.junit.ShuffledTest;
import dev.riffle.random.Randomness;
import dev.riffle.random.SeedScope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs the snippets of docs/testing.md. */
class TestingPageTest {
  private final Set<String> routes = RandomSet.of("/", "/users", "/users/new");

  private String route(String path) {
    return routes.stream()
        .filter(path::startsWith)
        .max(Comparator.comparingInt(String::length))
        .orElseThrow();
  }

  @ShuffledTest // 20 runs; @ShuffledTest(100) for more
  void longestRouteWins() {
    assertThat(route("/users/new")).isEqualTo("/users/new");
  }

  private static final Set<String> PLUGINS = new RandomSet<>(Randomness.unseeded().onIteration());

  @Test
  void onlyShuffleOnIterationVariesAContainerThatOutlivesATest() {
    List<String> names = IntStream.range(0, 20).mapToObj(String::valueOf).toList();
    PLUGINS.addAll(names);
    Set<String> kept = new RandomSet<>(names);
    assertThat(List.copyOf(kept)).isEqualTo(List.copyOf(kept));
    assertThat(List.copyOf(PLUGINS)).isNotEqualTo(List.copyOf(PLUGINS));
  }

  @Test
  void aViewOfACopyOnWriteListReplaysLambdasAndSurvivesChanges() {
    assertThat(callListeners()).hasSize(20).isEqualTo(callListeners());
  }

  private static List<Integer> callListeners() {
    List<Integer> called = new ArrayList<>();
    List<Runnable> listeners = new CopyOnWriteArrayList<>();
    IntStream.range(0, 20).forEach(number -> listeners.add(() -> called.add(number)));
    for (Runnable listener : Shuffled.view(listeners, Randomness.seeded(1))) {
      listeners.remove(listener);
      listener.run();
    }
    return called;
  }

  private static List<Integer> simulate() {
    return List.copyOf(RandomSet.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16));
  }

  @SuppressWarnings("try")
  private static List<Integer> run(int n) {
    try (var scope = SeedScope.open("simulation " + n)) {
      return simulate();
    }
  }

  @Test
  void scopesReplay() {
    assertThat(run(1)).isEqualTo(run(1)).isNotEqualTo(run(2));
  }
}
