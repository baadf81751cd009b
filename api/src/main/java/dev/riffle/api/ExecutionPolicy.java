package dev.riffle.api;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * Says on which threads an algorithm may run. Small inputs stay on the calling thread under every
 * policy. If a worker throws, the caller gets that exception after all workers have stopped.
 *
 * <pre>{@code
 * int[] values = new int[1_000_000];
 * IntAlgorithms.fill(ExecutionPolicy.PARALLEL, values, 7);
 * }</pre>
 */
public final class ExecutionPolicy {
  /** Runs on the calling thread, in order. */
  public static final ExecutionPolicy SEQUENTIAL = new ExecutionPolicy(false, null);

  /** Runs on the calling thread and in the common pool. */
  public static final ExecutionPolicy PARALLEL = new ExecutionPolicy(true, null);

  /**
   * Whether the pool is the common one. That is fetched only on use, so that a sequential program
   * never sets it up.
   */
  private final boolean inCommonPool;

  private final @Nullable ForkJoinPool pool;

  private ExecutionPolicy(boolean inCommonPool, @Nullable ForkJoinPool pool) {
    this.inCommonPool = inCommonPool;
    this.pool = pool;
  }

  /** Returns a policy that runs in a pool while the calling thread waits. */
  public static ExecutionPolicy on(ForkJoinPool pool) {
    return new ExecutionPolicy(false, Objects.requireNonNull(pool, "pool"));
  }

  /** Returns the pool, unless the policy is sequential. */
  public Optional<ForkJoinPool> pool() {
    return Optional.ofNullable(inCommonPool ? ForkJoinPool.commonPool() : pool);
  }

  @Override
  public String toString() {
    return pool().map(p -> "PARALLEL(" + p.getParallelism() + ")").orElse("SEQUENTIAL");
  }
}
