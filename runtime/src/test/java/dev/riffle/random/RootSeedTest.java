package dev.riffle.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.container.IntRandomList;
import dev.riffle.testing.Jvm;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RootSeedTest {
  static final class Program {
    private Program() {}

    public static void main(String[] args) {
      int[] values = IntStream.range(0, 20).toArray();
      System.out.println(Randomness.rootSeed());
      System.out.println(IntRandomList.of(values));
      System.out.println(IntRandomList.of(values));
    }
  }

  @Test
  void loggedSeedReplaysTheRunByPropertyOrVariable() {
    String first = Jvm.run(Program.class, Map.of());
    String seed = first.lines().findFirst().orElseThrow();
    assertThat(first.lines()).hasSize(3).doesNotHaveDuplicates();
    assertThat(Jvm.run(Program.class, Map.of("RIFFLE_SEED", seed))).isEqualTo(first);
    assertThat(Jvm.run(Program.class, Map.of("RIFFLE_SEED", "1"), "-Driffle.seed=" + seed))
        .isEqualTo(first);
    assertThat(Jvm.run(Program.class, Map.of())).isNotEqualTo(first);
  }

  @Test
  void badSettingIsNamed() {
    assertThat(Jvm.run(Program.class, Map.of(), "-Driffle.seed=twelve"))
        .contains("IllegalArgumentException", "-Driffle.seed", "\"twelve\"");
  }
}
