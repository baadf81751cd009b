package dev.riffle.testing;

import java.lang.management.ManagementFactory;

/** Counts the bytes that the calling thread allocates. */
public final class Allocation {
  /** Marks the tests that count bytes, which the build runs without C2. */
  public static final String TAG = "allocation";

  private static final com.sun.management.ThreadMXBean THREADS =
      (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Allocation() {}

  public static long of(Runnable action) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    action.run();
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }

  /** Measures a second run, after the first has loaded classes and linked lambdas. */
  public static long whenWarm(Runnable action) {
    action.run();
    return of(action);
  }
}
