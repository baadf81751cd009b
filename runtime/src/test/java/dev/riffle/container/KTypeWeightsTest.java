package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertProportional;
import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riffle.api.WeightedCollection;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.KTypeFixture;
import dev.riffle.testing.Serial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Template
class KTypeWeightsTest<KType> extends KTypeFixture<KType> {
  private WeightedCollection<KType> bag(long seed, double... weights) {
    WeightedCollection<KType> bag = new KTypeWeightedBag<>(Randomness.seeded(seed));
    IntStream.range(0, weights.length).forEach(n -> bag.add(value(n), weights[n]));
    return bag;
  }

  private List<Integer> sample(WeightedCollection<KType> bag, int count) {
    List<Integer> numbers = new ArrayList<>();
    for (KType value : bag.sample(count)) {
      numbers.add(number(value));
    }
    return numbers;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, Double.MIN_VALUE, 1e307})
  void picksInProportionAtAnyScale(double unit) {
    WeightedCollection<KType> bag = bag(1, unit, 0, 2 * unit, 4 * unit, 0);
    assertProportional(Map.of(0, 1.0, 2, 2.0, 3, 4.0), trial -> number(bag.pick()));
  }

  @Test
  void drawsAndSamplesGoWithoutReplacement() {
    Map<List<Integer>, Double> chances = new HashMap<>();
    for (int first = 1; first <= 3; first++) {
      for (int second = 1; second <= 3; second++) {
        if (first != second) {
          chances.put(List.of(first, second), first * second / (6.0 - first));
        }
      }
    }
    WeightedCollection<KType> kept = bag(1, 0, 1, 2, 3);
    assertProportional(chances, trial -> sample(kept, 2));
    assertProportional(
        chances,
        seed -> {
          WeightedCollection<KType> bag = bag(seed, 0, 1, 2, 3);
          return List.of(number(bag.draw()), number(bag.draw()));
        });
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kept.sample(4))
        .withMessageContaining("only 3");
  }

  @Test
  void tinyWeightsKeepTheirProportionsAmongThoseThatRemain() {
    Map<Integer, Double> chances = Map.of(1, 1.0, 2, 3.0);
    WeightedCollection<KType> kept = bag(1, 1, 1e-30, 3e-30);
    assertProportional(chances, trial -> sample(kept, 2).get(1));
    assertProportional(
        chances, trial -> number(kept.pickWhere(value -> number(value) > 0).orElseThrow()));
    assertProportional(
        chances,
        seed -> {
          WeightedCollection<KType> bag = bag(seed, 1, 1e-30, 3e-30);
          bag.draw();
          return number(bag.draw());
        });
  }

  /** A few additions to many keep the sums right at each swap, and the others sum all anew. */
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 200})
  void picksFollowABulkAddAndAReshuffle(int zerosBefore) {
    WeightedCollection<KType> bag = bag(1, new double[zerosBefore]);
    bag.addAll(bag(2, 0, 1, 2, 4));
    Map<Integer, Double> chances = Map.of(1, 1.0, 2, 2.0, 3, 4.0);
    var engine = new SplitMix64(1);
    assertProportional(chances, trial -> number(bag.pick(engine)));
    bag.reshuffle();
    assertProportional(chances, trial -> number(bag.pick(engine)));
    assertThat(bag.totalWeight()).isEqualTo(7);
  }

  @Test
  void bulkAddThatOverflowsIsNamedAndChangesNothing() {
    WeightedCollection<KType> bag = bag(1, 1e308, 2, 3);
    String before = bag.toString();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bag.addAll(bag(2, 1, 1, 9e307, 1, 1, 1)))
        .withMessageContaining("weight 9.0E307 would overflow");
    assertThat(bag.toString()).isEqualTo(before);
    bag.draw();
    assertThat(bag.totalWeight()).isEqualTo(5);
    assertThatIllegalArgumentException().isThrownBy(() -> bag.sample(3));
  }

  /** Whether these add up to infinity depends on which of them are neighbours. */
  @Test
  void totalAtTheLimitStaysUsableInEveryOrder() {
    double half = Double.MAX_VALUE / 2;
    WeightedCollection<KType> bag = bag(1, half, half, 0x1p968, 0x1p968, 0x1p968);
    assertProportional(
        Map.of(0, 1.0, 1, 1.0),
        trial -> {
          bag.reshuffle();
          assertThat(bag.totalWeight()).isEqualTo(Double.MAX_VALUE);
          return number((trial % 100 == 0 ? Serial.copy(bag) : bag).pick());
        });
  }

  @Test
  void orderIgnoresTheWeightsEvenAfterADraw() {
    assertUniform(
        6,
        seed -> {
          WeightedCollection<KType> bag = bag(seed, 1, 1e30, 10, 100);
          bag.draw();
          return bag.toString();
        });
  }

  @Test
  void zeroWeightNeverComesOutForTheLowestOrHighestWord() {
    for (int seed = 0; seed < 200; seed++) {
      WeightedCollection<KType> bag = bag(seed, 0, 0.1, 0.2, 0);
      assertThat(List.of(number(bag.pick(() -> 0L)), number(bag.pick(() -> -1L))))
          .containsExactlyInAnyOrder(1, 2);
    }
    assertThatThrownBy(() -> bag(1, 0, 0).draw())
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContaining("weight 0");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1, Double.MAX_VALUE})
  void badWeightIsNamedAndChangesNothing(double weight) {
    WeightedCollection<KType> bag = bag(1, Double.MAX_VALUE);
    long handle = bag.add(value(1), 5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bag.add(value(2), weight))
        .withMessageContaining(Double.toString(weight));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bag.setWeight(handle, weight))
        .withMessageContaining(Double.toString(weight));
    assertThat((Object) Serial.copy(bag))
        .isEqualTo(bag(2, Double.MAX_VALUE, 5))
        .isNotEqualTo(bag(2, Double.MAX_VALUE, 6));
  }

  /**
   * Whole weights have an exact sum, so any trace of the huge ones that came and went would show.
   */
  @Test
  void totalStaysExactThroughAnyUpdates() {
    var random = new SplitMix64(1);
    WeightedCollection<KType> bag = bag(1);
    Map<Long, Double> model = new HashMap<>();
    for (int step = 0; step < 10_000; step++) {
      double weight = 1 + random.nextInt(9);
      int action = bag.isEmpty() ? 0 : random.nextInt(40);
      if (action < (step % 2000 < 1000 ? 20 : 8)) {
        model.put(bag.add(value(step), weight), weight);
      } else if (action < 28) {
        long handle = bag.pickHandle();
        assertThat(bag.weight(handle)).isEqualTo(model.remove(handle));
        bag.erase(handle);
      } else if (action < 38) {
        long handle = bag.pickHandle();
        bag.setWeight(handle, 1e17 * random.nextDouble());
        bag.setWeight(handle, weight);
        bag.set(handle, value(step));
        model.put(handle, weight);
      } else if (action == 38) {
        bag.reshuffle();
      } else {
        bag.trimToSize();
      }
      assertThat(bag.totalWeight()).isEqualTo(model.values().stream().mapToDouble(w -> w).sum());
    }
  }

  @Test
  @SuppressWarnings("ModifyingCollectionWithItself")
  void addingAnotherBagKeepsItsWeights() {
    WeightedCollection<KType> bag = bag(1);
    bag.addAll(bag(2, 99, 0, 1));
    assertThat((Object) bag).isEqualTo(bag(3, 99, 0, 1));
    bag.addAll(bag);
    assertThat(bag.totalWeight()).isEqualTo(200);
  }
}
