package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.random.Randomness;
import dev.riffle.testing.Jvm;
import dev.riffle.testing.Serial;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A container that was given a ThreadLocalRandom stays random on another thread. */
class ThreadLocalRandomTest {
  /** Unless it is asked for, a thread's generator starts from the same state in every run. */
  @Test
  void eachThreadAsksForItsOwnThreadLocalRandom() {
    assertThat(Jvm.run(OnAnotherThread.class, Map.of()))
        .hasSizeGreaterThan(100)
        .isNotEqualTo(Jvm.run(OnAnotherThread.class, Map.of()));
  }

  static final class OnAnotherThread {
    private OnAnotherThread() {}

    public static void main(String[] args) throws InterruptedException {
      var list = Serial.copy(new IntRandomList(Randomness.from(ThreadLocalRandom.current())));
      var thread = new Thread(() -> IntStream.range(0, 40).forEach(list::add));
      thread.start();
      thread.join();
      System.out.println(list);
    }
  }
}
