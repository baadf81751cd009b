package dev.riffle.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the benchmarks, prints the ratios, and writes them as tables and as a chart. A row's
 * contenders take turns, one JVM each, for several rounds, so that a machine whose speed drifts
 * treats them alike.
 */
public final class Benchmarks {
  /** What has no target gets at most this many rounds. */
  private static final int FEWER_ROUNDS = 5;

  private Benchmarks() {}

  /** Takes a regular expression for the rows' titles, the number of rounds, and a folder. */
  public static void main(String[] args) throws RunnerException, IOException {
    Pattern wanted = Pattern.compile(args[0]);
    List<Row> rows = Row.ALL.stream().filter(row -> wanted.matcher(row.title()).find()).toList();
    int rounds = Integer.parseInt(args[1]);
    if (rows.isEmpty() || rounds < 1) {
      throw new IllegalArgumentException("nothing to run: rows " + wanted + ", rounds " + rounds);
    }
    List<String> lines = new ArrayList<>();
    Consumer<String> report =
        line -> {
          System.out.println(line);
          lines.add(line);
        };
    report.accept("JDK " + Runtime.version() + "\n\n" + Table.HEADER);
    List<Result> results = new ArrayList<>();
    for (Row row : rows) {
      Result result = measure(row, row.target() > 0 ? rounds : Math.min(rounds, FEWER_ROUNDS));
      report.accept(Table.line(result));
      results.add(result);
    }
    report.accept("\n" + Table.GROWTH_HEADER);
    for (Result result : results) {
      if (result.row().showsGrowth()) {
        report.accept(
            Table.growth(measure(result.row().tenth(), Math.min(rounds, FEWER_ROUNDS)), result));
      }
    }
    report.accept("\n" + Footprints.table());
    Path folder = Files.createDirectories(Path.of(args[2]));
    String name = "jdk" + Runtime.version().feature();
    Files.write(folder.resolve(name + ".md"), lines);
    Files.writeString(
        folder.resolve(name + ".svg"), Chart.draw("JDK " + Runtime.version().feature(), results));
  }

  private static String[] jvmArgs() {
    // Without these, page faults make whatever allocates several times slower.
    List<String> args = new ArrayList<>(List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"));
    if (Runtime.version().feature() >= 24) {
      // Each JVM would otherwise warn of JMH's use of Unsafe, in the middle of the table.
      args.add("--sun-misc-unsafe-memory-access=allow");
    }
    return args.toArray(String[]::new);
  }

  private static Result measure(Row row, int rounds) throws RunnerException {
    var options =
        new OptionsBuilder()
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
            .jvmArgs(jvmArgs())
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    Map<String, List<Double>> nanos = new TreeMap<>();
    for (int round = 0; round < rounds; round++) {
      for (RunResult run : new Runner(options).run()) {
        String generator = run.getParams().getParam("generator");
        String name =
            run.getPrimaryResult().getLabel() + (generator == null ? "" : ", " + generator);
        nanos
            .computeIfAbsent(name, key -> new ArrayList<>())
            .add(run.getPrimaryResult().getScore());
      }
    }
    return new Result(row, nanos);
  }
}
