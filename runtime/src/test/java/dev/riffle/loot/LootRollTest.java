package dev.riffle.loot;

import static dev.riffle.loot.LootTable.allOf;
import static dev.riffle.loot.LootTable.oneOf;
import static dev.riffle.testing.Fairness.assertProportional;
import static dev.riffle.testing.Fairness.assertUniform;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.riffle.random.SeedScope;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.SplitMixRandom;
import dev.riffle.testing.Allocation;
import dev.riffle.testing.Serial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LootRollTest {
  private static final LootTable<String> CHEST =
      allOf(
          LootTable.of("coin").times(0, 3),
          oneOf(
                  LootTable.of("potion").withWeight(6),
                  LootTable.of("coin"),
                  LootTable.of("arrow").times(5, 9))
              .times(1, 3),
          LootTable.of("crown").withChance(0.1));

  @Test
  void resultsComeAsOftenAsAnExactEnumerationSays() {
    for (long seed = 0; seed < 40; seed++) {
      Enumerated exact = Enumerated.random(seed);
      // The rare results count as the likeliest one, since the test needs many of each.
      Map<String, Integer> likeliest =
          exact.results().entrySet().stream()
              .max(Map.Entry.comparingByValue())
              .orElseThrow()
              .getKey();
      Function<Map<String, Integer>, Object> pooled =
          result -> exact.results().get(result).doubleValue() < 0.002 ? likeliest : result;
      Map<Object, Double> chances = new HashMap<>();
      exact
          .results()
          .forEach(
              (result, p) -> chances.merge(pooled.apply(result), p.doubleValue(), Double::sum));
      var engine = new SplitMix64(seed);
      assertProportional(chances, trial -> pooled.apply(exact.table().roll(engine)));
    }
  }

  /** Each bound is six standard errors. */
  @Test
  void rollsAgreeWithTheTablesOwnOdds() {
    int rolls = 10_000;
    for (long seed = 100; seed < 130; seed++) {
      Enumerated exact = Enumerated.random(seed);
      LootTable<String> table = exact.table();
      var engine = new SplitMixRandom(seed);
      List<Map<String, Integer>> found =
          Stream.generate(() -> table.roll(engine)).limit(rolls).toList();
      for (String item : Enumerated.ITEMS) {
        double chance = table.chanceOf(item);
        double mean = table.expectedCount(item);
        double squares = exact.meanOf(result -> (int) Math.pow(result.getOrDefault(item, 0), 2));
        assertThat((double) found.stream().filter(result -> result.containsKey(item)).count())
            .isCloseTo(rolls * chance, within(6 * Math.sqrt(rolls * chance * (1 - chance))));
        assertThat((double) found.stream().mapToInt(result -> result.getOrDefault(item, 0)).sum())
            .isCloseTo(rolls * mean, within(6 * Math.sqrt(rolls * (squares - mean * mean))));
      }
    }
  }

  @Test
  void entryOfAChoiceKeepsItsRangeOfCounts() {
    LootTable<String> table =
        oneOf(
            LootTable.of("arrow").times(1, 2),
            LootTable.of("coin").times(0, 1),
            LootTable.of("gem").times(3),
            LootTable.of("key"));
    Map<Object, Double> chances =
        Map.of(
            Map.of("arrow", 1), 0.125,
            Map.of("arrow", 2), 0.125,
            Map.of(), 0.125,
            Map.of("coin", 1), 0.125,
            Map.of("gem", 3), 0.25,
            Map.of("key", 1), 0.25);
    var engine = new SplitMix64(1);
    assertProportional(chances, trial -> table.roll(engine));
  }

  @Test
  void mapSumsWhatAConsumerGetsInTheOrderOfFirstDrops() {
    for (long seed = 0; seed < 200; seed++) {
      Map<String, Integer> sums = new LinkedHashMap<>();
      CHEST.roll(
          new SplitMix64(seed),
          (item, count) -> {
            assertTrue(count > 0);
            sums.merge(item, count, Integer::sum);
          });
      assertThat(CHEST.roll(new SplitMixRandom(seed))).containsExactlyEntriesOf(sums);
    }
    assertThat(
            allOf(LootTable.of("b"), LootTable.of("a").times(2), LootTable.of("b").times(3)).roll())
        .containsExactly(entry("b", 4), entry("a", 2));
  }

  @Test
  void rollsReplayFromASavedGeneratorAndUnderTheRootSeed() {
    var engine = new SplitMixRandom(1);
    CHEST.roll(engine);
    SplitMixRandom saved = Serial.copy(engine);
    assertThat(twenty(() -> CHEST.roll(saved))).isEqualTo(twenty(() -> CHEST.roll(engine)));
    assertThat(underRootSeed(1)).isEqualTo(underRootSeed(1)).isNotEqualTo(underRootSeed(2));
  }

  private static List<?> underRootSeed(long seed) {
    SeedScope scope = SeedScope.open(seed);
    try (scope) {
      return twenty(CHEST::roll);
    }
  }

  private static List<?> twenty(Supplier<?> roll) {
    return Stream.generate(roll).limit(20).toList();
  }

  private static int wordsOf(LootTable<?> table) {
    var engine = new SplitMix64(1);
    List<Long> words = new ArrayList<>();
    RandomGenerator counting =
        () -> {
          words.add(engine.nextLong());
          return words.get(words.size() - 1);
        };
    table.roll(counting);
    return words.size();
  }

  @Test
  void hugeCountAndHugeChoiceEachTakeOneRandomNumber() {
    LootTable<String> hoard = LootTable.of("coin").times(0, Integer.MAX_VALUE);
    assertThat(wordsOf(hoard)).isOne();
    assertThat(wordsOf(allOf(LootTable.of("coin")).times(5, Integer.MAX_VALUE))).isOne();
    assertThat(wordsOf(oneOf(IntStream.range(0, 10_000).mapToObj(LootTable::of).toList()))).isOne();
    assertUniform(16, seed -> hoard.roll(new SplitMix64(seed)).get("coin") >> 27);
  }

  @Test
  void extremeWordsDropNothingImpossibleAndAllThatIsCertain() {
    LootTable<String> table =
        allOf(
            oneOf(
                LootTable.of("never").withWeight(0),
                LootTable.of("always"),
                LootTable.of("never").withWeight(0)),
            LootTable.of("never").withChance(0),
            LootTable.of("always").withChance(1),
            LootTable.of("some").times(3, 5));
    RandomGenerator zeros = () -> 0;
    RandomGenerator ones = () -> -1;
    assertThat(table.roll(zeros)).isEqualTo(Map.of("always", 2, "some", 3));
    assertThat(table.roll(ones)).isEqualTo(Map.of("always", 2, "some", 5));
  }

  @Test
  @Tag(Allocation.TAG)
  void rollToAConsumerAllocatesNothing() {
    long[] total = {0};
    ObjIntConsumer<String> drops = (item, count) -> total[0] += count;
    var engine = new SplitMix64(1);
    var random = new SplitMixRandom(1);
    Runnable rolls =
        () -> {
          for (int i = 0; i < 1000; i++) {
            CHEST.roll(engine, drops);
            CHEST.roll(random, drops);
          }
        };
    assertThat(Allocation.whenWarm(rolls)).isZero();
    assertThat(total[0]).isGreaterThan(4000);
  }
}
