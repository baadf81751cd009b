package dev.riffle.internal;

import java.util.function.IntConsumer;

/** Makes a series of changes, and undoes them if one of them fails. */
public final class Rollback {
  private Rollback() {}

  /** Takes the steps from 0 up to {@code count}, or none. */
  public static void allOrNone(int count, IntConsumer step, IntConsumer undo) {
    int done = 0;
    try {
      for (; done < count; done++) {
        step.accept(done);
      }
    } catch (Throwable e) {
      undo(done, undo, e);
      throw e;
    }
  }

  /** Takes back the steps that were done, as far as that works. */
  public static void undo(int done, IntConsumer undo, Throwable cause) {
    afterFailure(
        cause,
        () -> {
          for (int i = done - 1; i >= 0; i--) {
            undo.accept(i);
          }
        });
  }

  /** Cleans up after a failure, which stays the one to throw even if the clean-up fails too. */
  public static void afterFailure(Throwable cause, Runnable cleanUp) {
    try {
      cleanUp.run();
    } catch (RuntimeException e) {
      if (!e.equals(cause)) {
        cause.addSuppressed(e);
      }
    }
  }
}
