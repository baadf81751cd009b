package dev.riffle.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.random.SplitMix64;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;

/** Throws at one chosen step of whatever passes through it. */
public final class Fuse {
  /** What a fuse throws. */
  public static final class Blown extends RuntimeException {
    private static final long serialVersionUID = 1;

    Blown() {
      super("the fuse has blown", null, false, false);
    }
  }

  private final AtomicInteger left = new AtomicInteger(-1);

  /** Counts a step, and returns its value. */
  public <T> T pass(T value) {
    if (left.get() >= 0 && left.getAndDecrement() == 0) {
      throw new Blown();
    }
    return value;
  }

  /** Returns a generator that counts each word. */
  public RandomGenerator generator(long seed) {
    var engine = new SplitMix64(seed);
    return () -> pass(engine).nextLong();
  }

  /** Runs an action with its step of that number failing, and returns whether it got so far. */
  public boolean blowsAt(int step, Runnable action) {
    left.set(step);
    try {
      action.run();
      assertThat(left.get()).as("steps left; the failure must not be swallowed").isNotNegative();
      return false;
    } catch (Blown e) {
      return true;
    } finally {
      left.set(-1);
    }
  }
}
