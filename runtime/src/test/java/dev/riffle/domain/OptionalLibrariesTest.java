package dev.riffle.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptionalLibrariesTest {
  private static final String PROGRAM =
      """
      --- app/Main.java
      package app;
      import dev.riffle.container.*;
      import dev.riffle.iterator.*;
      import dev.riffle.random.*;
      public final class Main {
        private Main() {}
        public static Object run() {
          return java.util.List.of(IntRandomList.of(1), WeightedBag.of(2), LongArraySequence.of(3),
              new Mt19937(42).nextInt(), new SplitMix64(4), Randomness.seeded(5));
        }
        public static void main(String[] args) { System.out.println(run()); }
      }
      """;
  private static final String OUTPUT =
      "[[1], [2], [3], 1608637542, SplitMix64(4), Randomness.seeded(5)]";

  @Test
  void programWithoutJacksonGetsNoWarningAndRuns(@TempDir Path plain, @TempDir Path module)
      throws Exception {
    assertThat(new Build(Build.Tool.JAVAC, plain).compile(PROGRAM).run("app.Main"))
        .isEqualTo(OUTPUT);
    String descriptor = "--- module-info.java\nmodule app { requires dev.riffle.runtime; }\n";
    assertThat(
            new Build(Build.Tool.JAVAC, module)
                .compile(PROGRAM + descriptor)
                .runModule("app", "app.Main"))
        .isEqualTo(OUTPUT);
  }
}
