package dev.riffle.benchmarks;

import dev.riffle.benchmarks.Result.Round;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Measures a row in several JVMs, since the JIT's choices differ from one to the next. Every peer
 * and generator runs in the first round, and the fastest of them in the others.
 */
final class Rounds {
  private Rounds() {}

  static Result measure(Row row, Jdk jdk, int count) throws IOException {
    List<Method> peers = row.peerMethods();
    boolean drawn = peers.stream().anyMatch(peer -> peer.getParameterCount() > 0);
    List<Round> heats = new ArrayList<>();
    for (String generator : drawn ? CommonsRng.GENERATORS : CommonsRng.GENERATORS.subList(0, 1)) {
      heats.addAll(
          run(row, jdk, generator, peers.stream().map(Method::getName).toList(), row.size()));
    }
    Round best = heats.stream().min(Comparator.comparingDouble(Round::ratio)).orElseThrow();
    List<Round> rounds = new ArrayList<>(List.of(best));
    while (rounds.size() < count) {
      rounds.addAll(run(row, jdk, best.generator(), List.of(best.peer()), row.size()));
    }
    return new Result(row, rounds);
  }

  /** Returns Riffle's time for a job over its time at a tenth of the size. */
  static double growth(Row row, Jdk jdk) throws IOException {
    String generator = CommonsRng.GENERATORS.get(0);
    return 1 / run(row, jdk, generator, List.of(row.riffle()), row.size() / 10).get(0).ratio();
  }

  private static int megabytes(int size) {
    return size < 1_000_000 ? 256 : size < 10_000_000 ? 512 : 1024;
  }

  private static List<Round> run(Row row, Jdk jdk, String generator, List<String> peers, int size)
      throws IOException {
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                row.benchmark().getName(),
                row.bound(),
                row.onIteration(),
                generator,
                row.riffle(),
                row.size()));
    peers.forEach(peer -> arguments.addAll(List.of(peer, size)));
    List<List<Double>> nanos =
        jdk.run(AlternatingTimer.class, megabytes(row.size()), arguments).stream()
            .map(line -> Arrays.stream(line.split(" ", -1)).map(Double::valueOf).toList())
            .toList();
    List<Round> rounds = new ArrayList<>();
    for (String peer : peers) {
      rounds.add(new Round(peer, generator, nanos.get(0), nanos.get(rounds.size() + 1)));
    }
    return rounds;
  }
}
