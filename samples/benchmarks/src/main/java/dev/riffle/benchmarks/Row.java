package dev.riffle.benchmarks;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;

/**
 * One job: a method of Riffle's, and the methods of peers that it competes with.
 *
 * @param baseline what the peers do, in words
 * @param bound the number of sides, where the job rolls dice
 * @param peers a regular expression for the peers' method names
 */
record Row(
    String title,
    String baseline,
    Class<? extends Benchmark> benchmark,
    int size,
    int bound,
    boolean onIteration,
    String riffle,
    String peers) {
  private static final String ANY_PEER = "(?!riffle|bare).*";

  static Row of(String title, String baseline, Class<? extends Benchmark> benchmark, int size) {
    return new Row(title, baseline, benchmark, size, 6, false, "riffle", ANY_PEER);
  }

  Row between(String ours, String theirs) {
    return new Row(title, baseline, benchmark, size, bound, onIteration, ours, theirs);
  }

  /** Keeps to the methods whose names end alike. */
  Row variant(String suffix) {
    return between("riffle" + suffix, ANY_PEER + suffix);
  }

  Row withBound(int sides) {
    return new Row(title, baseline, benchmark, size, sides, onIteration, riffle, peers);
  }

  /** Returns the job in the mode in which Riffle, like the baseline, swaps nothing on an add. */
  Row inFreshOrders() {
    return new Row(
        title + ", shuffle-on-iteration", baseline, benchmark, size, bound, true, riffle, peers);
  }

  List<Method> peerMethods() {
    return contenders(benchmark).stream().filter(peer -> peer.getName().matches(peers)).toList();
  }

  static Method method(Class<?> benchmark, String name) {
    return contenders(benchmark).stream()
        .filter(method -> method.getName().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(benchmark + " has no method " + name));
  }

  private static List<Method> contenders(Class<?> benchmark) {
    return Arrays.stream(benchmark.getDeclaredMethods())
        .filter(method -> (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0)
        .filter(method -> !method.isSynthetic())
        .toList();
  }
}
