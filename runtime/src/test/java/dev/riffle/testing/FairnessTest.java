package dev.riffle.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.random.SplitMix64;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** The judge of fairness must itself reject the usual mistakes. */
class FairnessTest {
  private static void judge(BiConsumer<List<Integer>, SplitMix64> shuffle) {
    Fairness.assertUniform(
        120,
        seed -> {
          List<Integer> values = new ArrayList<>(List.of(0, 1, 2, 3, 4));
          shuffle.accept(values, new SplitMix64(seed));
          return values;
        });
  }

  private static BiConsumer<List<Integer>, SplitMix64> steps(
      BiFunction<SplitMix64, Integer, Integer> draw) {
    return (values, engine) -> {
      for (int i = 1; i < values.size(); i++) {
        Collections.swap(values, i, draw.apply(engine, i + 1));
      }
    };
  }

  @Test
  void acceptsFisherYates() {
    judge(steps(SplitMix64::nextInt));
  }

  @Test
  void rejectsRotation() {
    assertThrows(
        AssertionError.class,
        () -> judge((values, engine) -> Collections.rotate(values, engine.nextInt(5))));
  }

  @Test
  void rejectsDrawByRemainder() {
    assertThrows(
        AssertionError.class, () -> judge(steps((engine, bound) -> engine.nextInt(8) % bound)));
  }

  @Test
  void rejectsRemovalOfTheFirstDuplicate() {
    assertThrows(
        AssertionError.class,
        () ->
            Fairness.assertUniform(
                2,
                seed -> {
                  List<Integer> values = new ArrayList<>(List.of(0, 0, 1));
                  steps(SplitMix64::nextInt).accept(values, new SplitMix64(seed));
                  Collections.swap(values, values.indexOf(0), 2);
                  return List.copyOf(values.subList(0, 2));
                }));
  }
}
