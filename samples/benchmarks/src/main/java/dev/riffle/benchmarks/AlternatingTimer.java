package dev.riffle.benchmarks;

import dev.riffle.benchmarks.Benchmark.Setting;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Times contenders in this JVM. They take short turns, so that a machine whose speed swings slows
 * them alike.
 */
public final class AlternatingTimer {
  private static final long TURN_NANOS = 15_000_000;

  /** A phase has this many turns for each contender, or fewer if they take longer than planned. */
  private static final int WARM_UP_TURNS = 16;

  private static final int TIMED_TURNS = 11;
  private static final int FEWEST_TURNS = 3;

  /** While the JIT is busy, the warm-up goes on by this many turns, up to a time limit. */
  private static final int EXTRA_TURNS = 4;

  private static final long EXTRA_NANOS = 2_000_000_000L;

  /** Keeps the JIT from dropping work whose result is not used. */
  static volatile @Nullable Object result;

  private AlternatingTimer() {}

  /**
   * Takes a benchmark's class, a bound, whether the mode is shuffle-on-iteration, a generator, and
   * then the method and size of each contender. Prints a line for each, with its nanoseconds in
   * each turn.
   */
  public static void main(String[] args) throws Throwable {
    new LargeProgram().useEverything();
    Class<?> benchmark = Class.forName(args[0]);
    var rng = new CommonsRng(args[3]);
    List<MethodHandle> jobs = new ArrayList<>();
    for (int i = 4; i < args.length; i += 2) {
      int size = Integer.parseInt(args[i + 1]);
      var setting =
          new Setting(size, Integer.parseInt(args[1]), Boolean.parseBoolean(args[2]), rng);
      jobs.add(job(benchmark, args[i], setting));
    }
    warmUp(jobs);
    for (List<Double> nanos : take(jobs, TIMED_TURNS, FEWEST_TURNS)) {
      System.out.println(nanos.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
  }

  /** On two cores the JIT can still be busy with the large program after the planned turns. */
  private static void warmUp(List<MethodHandle> jobs) throws Throwable {
    take(jobs, WARM_UP_TURNS - EXTRA_TURNS, 1);
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    long end = System.nanoTime() + EXTRA_NANOS;
    boolean busy = true;
    while (busy && System.nanoTime() < end) {
      long start = System.nanoTime();
      long compiled = jit.getTotalCompilationTime();
      long others = nanosOfOtherThreads();
      take(jobs, EXTRA_TURNS, 1);
      // The JIT counts a compilation only when it ends, so a long one shows only as a busy thread.
      busy =
          jit.getTotalCompilationTime() > compiled + 2
              || nanosOfOtherThreads() - others > (System.nanoTime() - start) / 4;
    }
  }

  private static long nanosOfOtherThreads() {
    long all = ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    return all - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  /** A handle that is no constant keeps the job from being inlined into the loop that times it. */
  private static MethodHandle job(Class<?> benchmark, String name, Setting setting)
      throws ReflectiveOperationException {
    Method method = Row.method(benchmark, name);
    Object state = benchmark.getDeclaredConstructor(Setting.class).newInstance(setting);
    MethodHandle job = MethodHandles.lookup().unreflect(method).bindTo(state);
    return (method.getParameterCount() == 0 ? job : job.bindTo(setting.rng()))
        .asType(MethodType.methodType(Object.class));
  }

  private static List<List<Double>> take(List<MethodHandle> jobs, int most, int fewest)
      throws Throwable {
    List<List<Double>> nanos = jobs.stream().<List<Double>>map(job -> new ArrayList<>()).toList();
    long end = System.nanoTime() + 3 * TURN_NANOS * most * jobs.size();
    for (int turn = 0; turn < most && (turn < fewest || System.nanoTime() < end); turn++) {
      for (int i = 0; i < jobs.size(); i++) {
        nanos.get(i).add(time(jobs.get(i)));
      }
    }
    return nanos;
  }

  /** The calls between two looks at the clock grow, so that looking costs a short job nothing. */
  private static double time(MethodHandle job) throws Throwable {
    long start = System.nanoTime();
    long calls = 0;
    long elapsed;
    do {
      long batch = 1 + calls / 8;
      Object last = job;
      for (long i = 0; i < batch; i++) {
        last = (Object) job.invokeExact();
      }
      result = last;
      calls += batch;
      elapsed = System.nanoTime() - start;
    } while (elapsed < TURN_NANOS);
    return (double) elapsed / (double) calls;
  }
}
