package dev.riffle.algorithm.internal;

import static dev.riffle.api.ExecutionPolicy.PARALLEL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.api.ExecutionPolicy;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private static void meet(CountDownLatch latch) {
    latch.countDown();
    try {
      assertThat(latch.await(30, TimeUnit.SECONDS)).as("another thread came").isTrue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void callerGetsTheExceptionAfterAllWorkersHaveStopped() {
    var both = new CountDownLatch(2);
    var failure = new IllegalStateException("the first task fails");
    var finished = new AtomicInteger();
    IntConsumer task =
        i -> {
          meet(both);
          if (i == 0) {
            throw failure;
          }
          java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
          finished.incrementAndGet();
        };
    assertThatThrownBy(() -> Workers.each(PARALLEL, 2, task)).isSameAs(failure);
    assertThat(finished).hasValue(1);
  }

  @Test
  void poolOfOneThreadCanCallIntoItself() throws Exception {
    var pool = new ForkJoinPool(1);
    var sum = new AtomicInteger();
    pool.submit(() -> Workers.each(ExecutionPolicy.on(pool), 5, sum::addAndGet))
        .get(30, TimeUnit.SECONDS);
    pool.shutdown();
    assertThat(sum).hasValue(10);
    assertThrows(
        java.util.concurrent.RejectedExecutionException.class,
        () -> Workers.each(ExecutionPolicy.on(pool), 5, sum::addAndGet));
  }
}
