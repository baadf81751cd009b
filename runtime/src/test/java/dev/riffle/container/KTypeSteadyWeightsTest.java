package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertProportional;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.api.WeightedCollection;
import dev.riffle.api.WeightedMapping;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.Fields;
import dev.riffle.testing.KTypeFixture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.GraphLayout;

/** Picks while the weights stand still, before and after an alias table takes them over. */
@Template
class KTypeSteadyWeightsTest<KType> extends KTypeFixture<KType> {
  private static final double[] WEIGHTS = {1, 0, 2, 4};

  private static int picksBeforeATable(int size) {
    return 16 * size + 128;
  }

  private static boolean hasTable(Object container) {
    return Fields.read(Fields.read(container, "weights"), "table") != null;
  }

  private KTypeWeightedBag<KType> bag(Randomness randomness, double... weights) {
    KTypeWeightedBag<KType> bag = new KTypeWeightedBag<>(randomness);
    IntStream.range(0, weights.length).forEach(n -> bag.add(value(n), weights[n]));
    return bag;
  }

  private KTypeWeightedBag<KType> steady(double... weights) {
    KTypeWeightedBag<KType> bag = bag(Randomness.seeded(1), weights);
    picks(bag, picksBeforeATable(weights.length));
    assertThat(hasTable(bag)).isTrue();
    return bag;
  }

  private List<Integer> picks(WeightedCollection<KType> bag, int count) {
    return IntStream.range(0, count).mapToObj(i -> number(bag.pick())).toList();
  }

  private static Map<List<Integer>, Double> pairs(boolean replaced, double... weights) {
    double total = Arrays.stream(weights).sum();
    Map<List<Integer>, Double> chances = new HashMap<>();
    for (int first = 0; first < weights.length; first++) {
      for (int second = 0; second < weights.length; second++) {
        if (weights[first] * weights[second] > 0 && (replaced || first != second)) {
          double left = replaced ? total : total - weights[first];
          chances.put(List.of(first, second), weights[first] * weights[second] / left);
        }
      }
    }
    return chances;
  }

  @Test
  void lastPickBeforeATableAndFirstFromItAreFairAndIndependent() {
    KTypeWeightedBag<KType> bag = bag(Randomness.seeded(1), WEIGHTS);
    WeightedMapping<KType> map = new KTypeWeightedMap<>(Randomness.seeded(1).onIteration());
    IntStream.range(0, 4).forEach(n -> map.put(value(n), WEIGHTS[n]));
    assertProportional(
        pairs(true, WEIGHTS),
        trial -> {
          boolean ofBag = trial % 2 == 0;
          IntSupplier pick = () -> number(ofBag ? bag.pick() : map.pick());
          if (ofBag) {
            bag.reshuffle();
          } else {
            map.put(value(0), WEIGHTS[0]);
          }
          for (int i = 1; i < picksBeforeATable(4); i++) {
            assertThat(pick.getAsInt()).isNotNegative();
          }
          assertThat(hasTable(ofBag ? bag : map)).isFalse();
          int last = pick.getAsInt();
          assertThat(hasTable(ofBag ? bag : map)).isTrue();
          return List.of(last, pick.getAsInt());
        });
  }

  /** With the first weights, most samples give up on the table after three repeats. */
  @ParameterizedTest
  @ValueSource(doubles = {20, 1})
  void samplesFromATableGoWithoutReplacement(double heavy) {
    KTypeWeightedBag<KType> bag = steady(heavy, 0, 1, 2);
    assertProportional(
        pairs(false, heavy, 0, 1, 2),
        trial -> {
          List<Integer> numbers = new ArrayList<>();
          for (KType value : bag.sample(2)) {
            numbers.add(number(value));
          }
          return numbers;
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"add", "addAll", "weight", "erase", "draw", "reshuffle", "clear"})
  void everyChangeDropsTheTable(String change) {
    KTypeWeightedBag<KType> bag = steady(WEIGHTS);
    switch (change) {
      case "add" -> bag.add(value(9), 3);
      case "addAll" -> bag.addAll(bag(Randomness.seeded(2), 0));
      case "weight" -> bag.setWeight(bag.pickHandle(), 0);
      case "erase" -> bag.erase(bag.pickHandle());
      case "draw" -> bag.draw();
      case "reshuffle" -> bag.reshuffle();
      default -> bag.clear();
    }
    assertThat(hasTable(bag)).isFalse();
  }

  @Test
  void trimmingAndTheCallersPicksChangeNoLaterPick() {
    KTypeWeightedBag<KType> plain = bag(Randomness.seeded(1), 1, 0, 2, 4, 1e-9, 300);
    KTypeWeightedBag<KType> disturbed = bag(Randomness.seeded(1), 1, 0, 2, 4, 1e-9, 300);
    int fixed = number(plain.pick(new SplitMix64(7)));
    for (int round = 0; round < 20; round++) {
      disturbed.ensureCapacity(100);
      disturbed.trimToSize();
      List<Object> before = Fields.of(disturbed);
      assertThat(number(disturbed.pick(new SplitMix64(7)))).isEqualTo(fixed);
      assertThat(Fields.of(disturbed)).isEqualTo(before);
      assertThat(picks(disturbed, 30)).isEqualTo(picks(plain, 30));
    }
    assertThat(hasTable(disturbed)).isTrue();
  }

  @Test
  void callersPickIsTheSameWithATable() {
    KTypeWeightedBag<KType> with = steady(WEIGHTS);
    KTypeWeightedBag<KType> without = bag(Randomness.seeded(1), WEIGHTS);
    for (int seed = 0; seed < 100; seed++) {
      assertThat(number(with.pick(new SplitMix64(seed))))
          .isEqualTo(number(without.pick(new SplitMix64(seed))));
    }
  }

  @Test
  void zeroWeightNeverComesOutOfATableForAnyConstantWord() {
    for (long word : new long[] {0, -1, 1L << 33, 4L << 33, Long.MIN_VALUE}) {
      assertThat(picks(bag(Randomness.from(() -> word), 0, 0.1, 0.2, 0), 300)).isSubsetOf(1, 2);
    }
  }

  @Test
  void tableTakesAtMostEightBytesForEachElement() {
    double[] weights = new SplitMix64(1).doubles(1024).toArray();
    long without = GraphLayout.parseInstance(bag(Randomness.seeded(1), weights)).totalSize();
    assertThat(GraphLayout.parseInstance(steady(weights)).totalSize() - without)
        .isBetween(1L, 8L * 1024 + 64);
  }
}
