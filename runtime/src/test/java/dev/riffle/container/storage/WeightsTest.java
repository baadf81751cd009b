package dev.riffle.container.storage;

import static dev.riffle.testing.Fairness.assertProportional;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.container.order.ContainerRandom;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.Fields;
import dev.riffle.testing.Fuse;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WeightsTest {
  private static Weights of(double... values) {
    var weights = new Weights();
    weights.resize(0, values.length);
    for (int slot = 0; slot < values.length; slot++) {
      weights.check(values[slot], 0);
      weights.insert(slot, slot, values[slot]);
    }
    return weights;
  }

  @Test
  void proportionsHoldAmongTinyWeightsAfterAHugeOneHasGone() {
    var engine = new SplitMix64(1);
    Weights weights = of(1e300, 1e-300, 1.9e-300, 3e-300, 17e-300, Double.MIN_VALUE);
    assertProportional(Map.of(0, 1.0), trial -> weights.slotOf(engine.nextLong()));
    weights.change(0, 0);
    assertProportional(
        Map.of(1, 1.0, 2, 1.9, 3, 3.0, 4, 17.0), trial -> weights.slotOf(engine.nextLong()));
  }

  @Test
  void sampleWorksDownThroughTheWholeRangeOfDoubles() {
    var engine = new SplitMix64(1);
    Weights weights = of(Double.MIN_VALUE, 1e308, 3 * Double.MIN_VALUE, 1, 1e-200);
    assertProportional(
        Map.of("[1, 3, 4, 2, 0]", 3.0, "[1, 3, 4, 0, 2]", 1.0),
        trial ->
            Arrays.toString(weights.sample(5, 5, new ContainerRandom(Randomness.from(engine)))));
  }

  @Test
  void noConstantGeneratorHangs() {
    Weights weights = of(1, 0, 1.001, 0x1p-40, 0.26);
    new SplitMix64(1)
        .longs(2000)
        .forEach(
            word ->
                assertThat(weights.sample(4, 5, new ContainerRandom(Randomness.from(() -> word))))
                    .containsOnly(0, 2, 3, 4));
  }

  @Test
  void generatorThatFailsDuringASampleLosesNoWeight() {
    var fuse = new Fuse();
    var random = new ContainerRandom(Randomness.from(fuse.generator(1)));
    Weights weights = of(0.1, 0.2, 0.3, 0.4, 0.5, 0.6);
    List<Object> before = Fields.of(weights);
    for (int step = 0; step < 5; step++) {
      assertThat(fuse.blowsAt(step, () -> weights.sample(5, 6, random))).isTrue();
      assertThat(Fields.of(weights)).isEqualTo(before);
    }
  }
}
