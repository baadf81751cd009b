package dev.riffle.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.loot.LootTable;
import org.junit.jupiter.api.Test;

/** Runs the Java snippet of docs/loot.md. */
class LootPageTest {
  @Test
  void chest() {
    LootTable<String> prize =
        LootTable.oneOf(
            LootTable.of("potion").withWeight(6),
            LootTable.of("arrow").times(5, 9).withWeight(2),
            LootTable.<String>nothing().withWeight(4));
    LootTable<String> chest =
        LootTable.allOf(
            LootTable.of("coin").times(10, 50),
            prize.times(1, 3),
            LootTable.of("crown").withChance(0.01));

    assertThat(chest.items()).containsExactly("coin", "potion", "arrow", "crown");
    assertThat(chest.expectedCount("potion")).isEqualTo(1);
  }
}
