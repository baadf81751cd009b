package dev.riffle.benchmarks;

import dev.riffle.benchmarks.Result.Contender;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Measures a row. Contenders take turns, one JVM each, so that a machine whose speed drifts treats
 * them alike. Every peer runs in the first round, and the fastest of them in the others.
 */
final class Rounds {
  private Rounds() {}

  static Result measure(Row row, Jdk jdk, int rounds) throws RunnerException {
    Map<Contender, List<Double>> nanos = new LinkedHashMap<>();
    run(options(row, jdk), nanos);
    Contender peer = new Result(row, nanos).fastestPeer();
    nanos.keySet().removeIf(other -> !other.equals(peer) && !other.method().equals(row.riffle()));
    for (int round = 1; round < rounds; round++) {
      Row pair = row.between(row.riffle(), peer.method());
      run(options(pair, jdk).param("generator", peer.generator()), nanos);
    }
    return new Result(row, nanos);
  }

  private static void run(ChainedOptionsBuilder options, Map<Contender, List<Double>> nanos)
      throws RunnerException {
    for (RunResult run : new Runner(options.build()).run()) {
      String generator = run.getParams().getParam("generator");
      var contender =
          new Contender(run.getPrimaryResult().getLabel(), generator == null ? "none" : generator);
      nanos
          .computeIfAbsent(contender, key -> new ArrayList<>())
          .add(run.getPrimaryResult().getScore());
    }
  }

  private static ChainedOptionsBuilder options(Row row, Jdk jdk) {
    return new OptionsBuilder()
        .include(row.pattern())
        .param("size", Integer.toString(row.size()))
        .param("sides", Integer.toString(row.bound()))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .warmupIterations(4)
        .warmupTime(TimeValue.milliseconds(200))
        .measurementIterations(3)
        .measurementTime(TimeValue.milliseconds(200))
        .jvm(jdk.executable())
        .jvmArgs(jdk.arguments())
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }
}
