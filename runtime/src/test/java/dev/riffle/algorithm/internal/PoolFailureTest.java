package dev.riffle.algorithm.internal;

import static dev.riffle.api.ExecutionPolicy.SEQUENTIAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.ExecutionPolicy;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.iterator.IntOutputs;
import dev.riffle.random.internal.SplitMixSource;
import dev.riffle.testing.Jvm;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoolFailureTest {
  private static final int SIZE = 100_000;

  /** Returns a pool that shuts down when it has been given some jobs. */
  private static ExecutionPolicy closingAfter(int jobs, boolean abruptly) {
    var left = new AtomicInteger(jobs);
    return ExecutionPolicy.on(
        new ForkJoinPool(2) {
          @Override
          public void execute(ForkJoinTask<?> job) {
            super.execute(job);
            if (left.decrementAndGet() > 0) {
              return;
            }
            if (abruptly) {
              shutdownNow();
            } else {
              shutdown();
            }
          }
        });
  }

  /** Each of the three phases gives the pool two jobs. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void shuffleThatHasBegunIsFinishedWheneverThePoolShutsDown(boolean abruptly) {
    var plan = new ScatterPlan(SIZE, 8, 16, 32);
    int[] expected = IntStream.range(0, SIZE).toArray();
    new IntScatterShuffle(expected, 0, plan).run(SEQUENTIAL, new SplitMixSource(1));
    for (int jobs = 1; jobs <= 6; jobs++) {
      ExecutionPolicy policy = closingAfter(jobs, abruptly);
      int[] values = IntStream.range(0, SIZE).toArray();
      new IntScatterShuffle(values, 0, plan).run(policy, new SplitMixSource(1));
      assertArrayEquals(expected, values);
      assertThrows(
          RejectedExecutionException.class,
          () -> new IntScatterShuffle(values, 0, plan).run(policy, new SplitMixSource(1)));
      assertArrayEquals(expected, values);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void otherAlgorithmsFinishOrThrowAndLoseNothing(boolean abruptly) {
    int[] sorted = IntStream.range(0, 2 * SIZE).toArray();
    int[] values = sorted.clone();
    assertThrows(
        RejectedExecutionException.class,
        () -> IntAlgorithms.reverse(closingAfter(1, abruptly), values));
    Arrays.sort(values);
    assertArrayEquals(sorted, values);
    for (int jobs = 1; jobs <= 2; jobs++) {
      ExecutionPolicy policy = closingAfter(jobs, abruptly);
      var target = new IntArraySequence();
      Throwable thrown =
          catchThrowable(() -> IntAlgorithms.copy(policy, sorted, IntOutputs.backInserter(target)));
      assertArrayEquals(thrown == null ? sorted : new int[0], target.toArray());
    }
  }

  @Test
  void busyCommonPoolKeepsNoArrayReachable() {
    assertThat(Jvm.run(BusyPool.class, Map.of(), "-Xmx64m")).isEqualTo("40 fills");
  }

  /** Fills 320 MB of throwaway arrays. */
  static final class BusyPool {
    private BusyPool() {}

    public static void main(String[] args) {
      var never = new java.util.concurrent.Semaphore(0);
      for (int i = 0; i < 2 * ForkJoinPool.getCommonPoolParallelism(); i++) {
        ForkJoinPool.commonPool().execute(never::acquireUninterruptibly);
      }
      int fills = 0;
      for (; fills < 40; fills++) {
        IntAlgorithms.fill(ExecutionPolicy.PARALLEL, new int[2_000_000], 1);
      }
      System.out.println(fills + " fills");
    }
  }
}
