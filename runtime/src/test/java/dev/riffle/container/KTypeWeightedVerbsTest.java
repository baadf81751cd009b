package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertProportional;
import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.algorithm.Algorithms;
import dev.riffle.algorithm.KTypeAlgorithms;
import dev.riffle.api.RandomMapping;
import dev.riffle.api.WeightedCollection;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.KTypeFixture;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Template
class KTypeWeightedVerbsTest<KType> extends KTypeFixture<KType> {
  private WeightedCollection<KType> bag(double... weights) {
    WeightedCollection<KType> bag = new KTypeWeightedBag<>(Randomness.seeded(1));
    IntStream.range(0, weights.length).forEach(n -> bag.add(value(n), weights[n]));
    return bag;
  }

  @Test
  void picksOfOneCallGoByWeight() {
    WeightedCollection<KType> bag = bag(1, 0, 3);
    assertProportional(
        Map.of(List.of(0, 0), 1.0, List.of(0, 2), 3.0, List.of(2, 0), 3.0, List.of(2, 2), 9.0),
        trial -> {
          List<Integer> picks = new ArrayList<>();
          for (KType value : bag.pick(31)) {
            picks.add(number(value));
          }
          assertThat(picks).doesNotContain(1);
          return List.copyOf(trial % 2 == 0 ? picks.subList(0, 2) : picks.subList(29, 31));
        });
    assertThrows(NoSuchElementException.class, () -> bag(0, 0).pick(99));
  }

  /** The heavy element fails, so with the larger weight each search ends in a scan. */
  @ParameterizedTest
  @ValueSource(doubles = {4, 1e300})
  void filteredPickGoesByWeight(double heavy) {
    WeightedCollection<KType> bag = bag(heavy, 0, 1, 3);
    assertProportional(
        Map.of(2, 1.0, 3, 3.0),
        trial -> number(bag.pickWhere(value -> number(value) > 0).orElseThrow()));
    assertThat(bag.pickWhere(value -> number(value) == 1).isPresent()).isFalse();
    assertThrows(
        ConcurrentModificationException.class,
        () ->
            bag.pickWhere(
                value -> {
                  bag.setWeight(bag.pickHandle(), 0);
                  return true;
                }));
  }

  @Test
  void filteredPickMakesFewTestsIfHalfPass() {
    WeightedCollection<KType> bag = bag(new SplitMix64(1).doubles(20_000).toArray());
    int[] tests = {0};
    IntStream.range(0, 1000)
        .forEach(i -> bag.pickWhere(value -> ++tests[0] > 0 && number(value) % 2 == 0));
    assertThat(tests[0]).isBetween(1700, 2300);
  }

  @Test
  void mapDrawsAKeyWithItsValue() {
    assertUniform(
        3,
        seed -> {
          RandomMapping<KType, String> map = new KTypeRandomMap<>(Randomness.seeded(seed));
          IntStream.range(0, 3).forEach(n -> map.put(value(n), "v"));
          KType key = map.drawKey();
          assertThat(List.of(map.size(), map.containsKey(key))).containsExactly(2, false);
          return number(key);
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, Double.MIN_VALUE, 5e307})
  void shuffleByWeightGivesEachOrderItsChanceAtAnyScale(double unit) {
    Map<List<Integer>, Double> chances = new HashMap<>();
    for (List<Integer> p : com.google.common.collect.Collections2.permutations(List.of(1, 2, 3))) {
      double chance = p.get(0) * p.get(1) / (6.0 - p.get(0));
      chances.put(List.of(p.get(0), p.get(1), p.get(2), 0, 4), chance);
      chances.put(List.of(p.get(0), p.get(1), p.get(2), 4, 0), chance);
    }
    var engine = new SplitMix64(1);
    double[] weights = {0, unit, 2 * unit, 3 * unit, 0};
    assertProportional(
        chances,
        trial -> {
          KType[] values = upTo(5);
          KTypeAlgorithms.shuffleByWeight(values, weights, engine);
          return numbers(values);
        });
  }

  /**
   * Each class of weights is 2^40 times the next, so the order of the classes is all but certain.
   */
  @ParameterizedTest
  @ValueSource(ints = {50, 5000})
  void shuffleByWeightSortsLongArraysAndListsAlike(int size) {
    double[] weights =
        IntStream.range(0, size).mapToDouble(n -> Math.scalb(1.0, 1000 - 40 * (n % 50))).toArray();
    KType[] values = upTo(size);
    KTypeAlgorithms.shuffleByWeight(values, weights, new SplitMix64(1));
    List<Integer> list = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Algorithms.shuffleByWeight(list, n -> weights[n], new SplitMix64(1));
    assertThat(numbers(values)).isEqualTo(list).doesNotHaveDuplicates();
    assertThat(list.stream().map(n -> n % 50).toList()).isSorted();
  }

  @Test
  void shuffleByWeightNamesBadInputAndChangesNothing() {
    KType[] values = upTo(2);
    var engine = new SplitMix64(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KTypeAlgorithms.shuffleByWeight(values, new double[3], engine))
        .withMessage("there are 2 values, but 3 weights");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> KTypeAlgorithms.shuffleByWeight(values, new double[] {1, Double.NaN}, engine))
        .withMessageContaining("NaN");
    assertThat(numbers(values)).containsExactly(0, 1);
    assertThat(engine).isEqualTo(new SplitMix64(1));
  }
}
