package dev.riffle.loot;

import static dev.riffle.loot.LootTable.allOf;
import static dev.riffle.loot.LootTable.nothing;
import static dev.riffle.loot.LootTable.oneOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.riffle.random.SplitMix64;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LootRefusalsTest {
  private static final int MAX = Integer.MAX_VALUE;
  private static final LootTable<String> COIN = LootTable.of("coin");
  private static final LootTable<String> GEMS =
      oneOf(LootTable.of("ruby"), LootTable.of("opal"), LootTable.of("jet"), LootTable.of("jade"));

  private static void assertRefused(ThrowingCallable building, String... words) {
    assertThatIllegalArgumentException().isThrownBy(building).withMessageContainingAll(words);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, -1e-300, Double.NaN, Double.POSITIVE_INFINITY})
  void badWeightOrChanceIsNamedWithItsEntry(double value) {
    assertRefused(() -> COIN.withWeight(value), "weight", "is " + value, "coin");
    assertRefused(
        () -> GEMS.withChance(value), "chance", "is " + value, "ruby, opal, jet and 1 more");
  }

  @Test
  void chanceAboveOneAndBadRangesAreRefused() {
    assertRefused(() -> COIN.withChance(1.5), "1.5", "coin");
    assertRefused(() -> COIN.times(-1), "count", "-1", "coin");
    assertRefused(() -> COIN.times(-1, 3), "-1 to 3", "coin");
    assertRefused(() -> nothing().times(5, 1), "5 to 1", "nothing");
  }

  @Test
  void choiceNeedsAWeightAboveZero() {
    assertRefused(() -> oneOf(COIN.withWeight(0), GEMS.withWeight(-0.0)), "is 0", "coin, ruby");
    assertRefused(() -> oneOf(List.of()), "no entries");
  }

  @Test
  void nullAndATableAreNoItems() {
    assertThatNullPointerException()
        .isThrownBy(() -> LootTable.of(null))
        .withMessageContaining("item");
    assertThatNullPointerException()
        .isThrownBy(() -> allOf(COIN, null))
        .withMessageContaining("index 1");
    assertThatNullPointerException().isThrownBy(() -> COIN.roll((Random) null));
    assertThatNullPointerException().isThrownBy(() -> nothing().roll(new Random(1), null));
    assertRefused(() -> LootTable.of(GEMS), "ruby", "cannot be an item");
  }

  @Test
  void countOfOneItemMustFitAnInt() {
    LootTable<String> hoard = COIN.times(MAX);
    assertRefused(() -> allOf(hoard, COIN.withChance(1e-9)), "2147483648 of coin");
    assertRefused(() -> oneOf(GEMS, hoard).times(0, 2), "4294967294 of coin");
    assertRefused(() -> hoard.times(MAX), (long) MAX * MAX + " of coin");

    LootTable<String> never = oneOf(hoard.withWeight(0), nothing());
    LootTable<String> most =
        allOf(
            oneOf(hoard, hoard),
            LootTable.of("gem").times(MAX),
            never,
            hoard.withChance(0),
            hoard.times(0));
    assertThat(most.roll()).isEqualTo(Map.of("coin", MAX, "gem", MAX));
  }

  @Test
  void longestRollHasALimit() {
    LootTable<String> longest = LootTable.<String>nothing().times(MAX);
    assertRefused(() -> allOf(longest, COIN), "coin", "2147483650 steps");
    assertRefused(() -> GEMS.times(0, 1 << 30), "ruby", "2147483649 steps");
    assertThat(oneOf(longest.withWeight(0), COIN).roll()).isEqualTo(Map.of("coin", 1));
  }

  static Stream<UnaryOperator<LootTable<String>>> levels() {
    return Stream.of(
        table -> allOf(table, nothing()),
        table -> allOf(table),
        table -> oneOf(table, table),
        table -> table.times(1),
        table -> table.withChance(1));
  }

  @ParameterizedTest
  @MethodSource("levels")
  void deepestTableFitsASmallStackAndADeeperOneIsRefused(UnaryOperator<LootTable<String>> level)
      throws Exception {
    LootTable<String> deepest =
        Stream.iterate(COIN.times(2), level).skip(199).findFirst().orElseThrow();
    var uses =
        new FutureTask<>(
            () -> {
              assertRefused(() -> level.apply(deepest), "coin", "201 deep");
              assertThat(deepest.roll(new SplitMix64(1))).isEqualTo(Map.of("coin", 2));
              assertThat(deepest.expectedCount("coin")).isEqualTo(2);
              return deepest.toString();
            });
    new Thread(null, uses, "small stack", 256 << 10).start();
    assertThat(uses.get()).contains("coin");
  }

  @Test
  void tableKeepsNoListOfTheCallers() {
    List<LootTable<String>> entries = new ArrayList<>(List.of(COIN, COIN));
    List<LootTable<String>> tables = List.of(allOf(entries), oneOf(entries));
    entries.set(0, GEMS);
    assertThat(tables).allMatch(table -> table.items().equals(List.of("coin")));
  }
}
