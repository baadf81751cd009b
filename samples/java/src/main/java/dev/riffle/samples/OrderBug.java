package dev.riffle.samples;

import dev.riffle.container.Shuffled;
import dev.riffle.random.Randomness;
import dev.riffle.random.SeedScope;
import java.io.PrintStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Catches a caller that relies on the order of what a library returns, and replays the failure. */
final class OrderBug {
  private OrderBug() {}

  /** The library: it promises which routes there are, but not their order. */
  static Set<String> routes() {
    Set<String> routes = new LinkedHashSet<>(List.of("/users/new", "/users", "/"));
    return Shuffled.view(routes);
  }

  /** The caller: it wants the longest match, and gets it only while the longest comes first. */
  static String route(String path) {
    return routes().stream().filter(path::startsWith).findFirst().orElseThrow();
  }

  @SuppressWarnings("try")
  static String attempt(int repetition) {
    try (SeedScope scope = SeedScope.open("routing " + repetition)) {
      return route("/users/new");
    }
  }

  static void print(PrintStream out) {
    int failing =
        IntStream.rangeClosed(1, 20)
            .filter(n -> !attempt(n).equals("/users/new"))
            .findFirst()
            .orElseThrow();
    out.println("repetition " + failing + " sent /users/new to " + attempt(failing));
    out.println(
        "-Driffle.seed=" + Randomness.rootSeed() + " sends it again to " + attempt(failing));
  }
}
