package dev.riffle.loot;

import static dev.riffle.loot.LootTable.allOf;
import static dev.riffle.loot.LootTable.nothing;
import static dev.riffle.loot.LootTable.oneOf;
import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LootOddsTest {
  /** This is a relative error of 1e-13. */
  private static final Percentage ROUNDING = withinPercentage(1e-11);

  @Test
  void oddsAreThoseOfAnExactEnumeration() {
    int uncertain = 0;
    for (long seed = 0; seed < 600; seed++) {
      Enumerated exact = Enumerated.random(seed);
      for (String item : Enumerated.ITEMS) {
        double chance = exact.meanOf(result -> result.containsKey(item) ? 1 : 0);
        assertThat(exact.table().chanceOf(item)).as("seed %s", seed).isCloseTo(chance, ROUNDING);
        assertThat(exact.table().expectedCount(item))
            .as("seed %s", seed)
            .isCloseTo(exact.meanOf(result -> result.getOrDefault(item, 0)), ROUNDING);
        uncertain += chance > 0 && chance < 1 ? 1 : 0;
      }
    }
    assertThat(uncertain).isGreaterThan(400);
  }

  /** The judge is the closed form of the geometric sum, with a hundred digits. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1e-12, 1e-9, 1e-5, 0.01, 0.7})
  void chanceKeepsItsDigitsThroughAnyNumberOfRolls(double chance) {
    var digits = new MathContext(100);
    BigDecimal hit = new BigDecimal(chance);
    BigDecimal miss = ONE.subtract(hit);
    for (int[] range : new int[][] {{1, 1}, {0, 1}, {2, 9}, {0, 999_999}, {500, 900_000_000}}) {
      int choices = range[1] - range[0] + 1;
      BigDecimal misses =
          miss.pow(range[0], digits)
              .multiply(ONE.subtract(miss.pow(choices, digits), digits))
              .divide(hit.multiply(BigDecimal.valueOf(choices)), digits);
      assertThat(
              LootTable.of("crown").withChance(chance).times(range[0], range[1]).chanceOf("crown"))
          .isCloseTo(ONE.subtract(misses).doubleValue(), ROUNDING);
    }
  }

  @Test
  void weightsOfAnySizeGiveTheirShares() {
    for (double unit : new double[] {Double.MIN_VALUE, 1, Double.MAX_VALUE / 3.5}) {
      LootTable<String> table =
          oneOf(
              LootTable.of("a").withWeight(unit),
              LootTable.of("b").withWeight(2 * unit),
              LootTable.of("a").withWeight(unit));
      assertThat(table.chanceOf("a")).isEqualTo(0.5);
    }
    assertThat(oneOf(LootTable.of("rare").withWeight(1e-12), LootTable.of("dust")).chanceOf("rare"))
        .isCloseTo(1e-12 / (1 + 1e-12), ROUNDING);
  }

  @Test
  void whatAlwaysDropsHasAChanceOfJustOne() {
    List<LootTable<String>> entries =
        IntStream.range(1, 50)
            .mapToObj(n -> LootTable.of("coin").times(n).withWeight(1.0 / n))
            .toList();
    assertThat(oneOf(entries).times(1, 7).chanceOf("coin")).isEqualTo(1);
    assertThat(allOf(LootTable.of("coin").withChance(0.1), LootTable.of("coin")).chanceOf("coin"))
        .isEqualTo(1);
  }

  @Test
  void weightCountsOnlyInTheChoiceThatHoldsItsTable() {
    LootTable<String> heavy = LootTable.of("a").withWeight(3);
    assertThat(oneOf(heavy.times(2).withChance(1), LootTable.of("b")).chanceOf("a"))
        .isEqualTo(0.75);
    assertThat(oneOf(allOf(heavy), LootTable.of("b")).chanceOf("a")).isEqualTo(0.5);
  }

  @Test
  void itemsAreAllThatIsNamedInTheOrderWritten() {
    LootTable<Number> table =
        allOf(
            oneOf(LootTable.of(3).withWeight(0), LootTable.of(2L)),
            LootTable.of(1.5).withChance(0),
            LootTable.of(3).times(0),
            LootTable.of(0));
    assertThat(table.items()).containsExactly(3, 2L, 1.5, 0).isUnmodifiable();
    assertThat(List.<Number>of(3, 1.5, 99))
        .allMatch(item -> table.chanceOf(item) == 0 && table.expectedCount(item) == 0);
  }

  /** The table has 2^150 paths to its item. */
  @Test
  void sharedSubtableIsWorkedOutOnce() {
    LootTable<String> table = LootTable.of("crown");
    for (int level = 0; level < 75; level++) {
      table = oneOf(table, table.withChance(1), table.times(1), table.withChance(0));
    }
    assertThat(table.chanceOf("crown")).isCloseTo(Math.pow(0.75, 75), ROUNDING);
  }

  private record Counted(int id, AtomicLong lookUps) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Counted counted && id == counted.id;
    }

    @Override
    public int hashCode() {
      lookUps.incrementAndGet();
      return id;
    }
  }

  @Test
  void oddsOfAllItemsTakeOnePassAndBuildingTakesNone() {
    var lookUps = new AtomicLong();
    LootTable<Counted> prizes =
        oneOf(
            IntStream.range(0, 10_000)
                .mapToObj(id -> LootTable.of(new Counted(id, lookUps)))
                .toList());
    LootTable<Counted> table = oneOf(Collections.nCopies(10_000, prizes)).times(2);
    assertThat(lookUps).hasValue(0);
    assertThat(table.items().stream().mapToDouble(table::expectedCount).sum())
        .isCloseTo(2, ROUNDING);
    assertThat(table.toString()).hasLineCount(10_001);
    assertThat(lookUps).hasValueLessThan(100_000);
  }

  @Test
  void textIsAnAlignedTableThatHidesNoSmallChance() {
    LootTable<String> table =
        allOf(
            LootTable.of("coin").times(0, 2_469_135),
            oneOf(LootTable.of("healing potion"), nothing(), nothing()).times(2),
            LootTable.of("crown").withChance(1e-12),
            LootTable.of("key"),
            LootTable.of("myth").times(0));
    assertThat(table)
        .hasToString(
            """
            item            chance     expected count
            coin            0.9999996  1234568
            healing potion  0.5556     0.6667
            crown           1e-12      1e-12
            key             1          1
            myth            0          0""");
    assertThat(nothing()).hasToString("item  chance  expected count");
  }
}
