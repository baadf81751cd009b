package dev.riffle.algorithm.internal;

import dev.riffle.api.ExecutionPolicy;
import dev.riffle.internal.RangeAction;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Shares numbered tasks out among threads. */
public final class Workers {
  /** Fewer values than this are moved faster than another thread wakes. */
  public static final int MIN_TO_MOVE = 1 << 16;

  /**
   * Fewer values than this are computed on one thread. The limit is lower, since the caller's
   * function is assumed to cost more than a move.
   */
  public static final int MIN_TO_COMPUTE = 1 << 13;

  private static final int CHUNKS_PER_THREAD = 8;

  private final int tasks;
  private final IntConsumer task;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private Workers(int tasks, IntConsumer task) {
    this.tasks = tasks;
    this.task = task;
  }

  /** Returns whether a policy would use several threads for this many elements. */
  public static boolean splits(ExecutionPolicy policy, int count, int minimum) {
    return policy.pool().isPresent() && count >= minimum;
  }

  /** Runs an action on ranges that together cover the indices below {@code count}. */
  public static void ranges(ExecutionPolicy policy, int count, int minimum, RangeAction action) {
    if (!splits(policy, count, minimum)) {
      action.run(0, count);
      return;
    }
    int threads = policy.pool().orElseThrow().getParallelism() + 1;
    int chunks = Math.min(CHUNKS_PER_THREAD * threads, count / (minimum / 4));
    each(
        policy,
        chunks,
        chunk ->
            action.run(
                (int) ((long) count * chunk / chunks), (int) (count * (chunk + 1L) / chunks)));
  }

  /**
   * Runs each task once. If one throws, no more start, and that is thrown once all have stopped.
   */
  public static void each(ExecutionPolicy policy, int tasks, IntConsumer task) {
    run(policy, tasks, task, false);
  }

  /**
   * Runs each task as {@link #each} does, but the calling thread runs any task that the pool
   * refuses or drops.
   */
  static void eachWithoutFail(ExecutionPolicy policy, int tasks, IntConsumer task) {
    run(policy, tasks, task, true);
  }

  /** Refuses a pool that takes no more work. */
  static void checkOpen(ExecutionPolicy policy) {
    if (policy.pool().filter(ForkJoinPool::isShutdown).isPresent()) {
      throw new RejectedExecutionException("the pool has been shut down");
    }
  }

  private static void run(
      ExecutionPolicy policy, int tasks, IntConsumer task, boolean withoutFail) {
    if (policy.pool().isEmpty()) {
      for (int i = 0; i < tasks; i++) {
        task.accept(i);
      }
    } else {
      new Workers(tasks, task).runIn(policy.pool().orElseThrow(), withoutFail);
    }
  }

  private void runIn(ForkJoinPool pool, boolean withoutFail) {
    // The common pool leaves one core to its caller; a caller's own pool sets the limit itself.
    boolean callerWorks = pool == ForkJoinPool.commonPool();
    List<Helper> helpers = new ArrayList<>();
    try {
      for (int i = Math.min(tasks, pool.getParallelism()); i > 0; i--) {
        var helper = new Helper(this);
        helpers.add(helper);
        pool.execute(helper.job);
        helper.accepted = true;
      }
    } catch (RejectedExecutionException | OutOfMemoryError e) {
      // A pool throws the second of these when no more threads can start.
      if (!withoutFail) {
        fail(e);
      }
    }
    if (callerWorks) {
      work();
    }
    for (Helper helper : helpers) {
      // There is no need to wait for a busy pool to start a helper when nothing is left to do.
      if (helper.accepted && next.get() < tasks) {
        helper.job.quietlyJoin();
      }
      helper.dismiss();
    }
    if (withoutFail) {
      work();
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      Workers.<RuntimeException>rethrow(thrown);
    }
    if (next.get() < tasks) {
      throw new CancellationException("the pool was shut down before the work was done");
    }
  }

  private void work() {
    try {
      for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
        task.accept(i);
      }
    } catch (Throwable e) {
      fail(e);
    }
  }

  private void fail(Throwable e) {
    next.set(tasks);
    failure.compareAndSet(null, e);
    Throwable first = failure.get();
    if (first != null && !first.equals(e)) {
      first.addSuppressed(e);
    }
  }

  /** Throws any exception as it is, since Kotlin code can throw a checked one from any lambda. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void rethrow(Throwable e) throws T {
    throw (T) e;
  }

  private static final class Helper {
    final ForkJoinTask<?> job = ForkJoinTask.adapt(this::run);
    boolean accepted;
    private @Nullable Workers workers;

    Helper(Workers workers) {
      this.workers = workers;
    }

    private synchronized void run() {
      if (workers != null) {
        workers.work();
      }
    }

    /** Waits for any work in hand. A job that is still queued then keeps no array reachable. */
    synchronized void dismiss() {
      workers = null;
    }
  }
}
