package dev.riffle.random.internal;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.container.order.ContainerRandom;
import dev.riffle.random.Randomness;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistinctSlotsTest {
  private final ContainerRandom chance = new ContainerRandom(Randomness.seeded(1));

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 5, 20", "3, 6, 120", "5, 5, 120", "2, 70, 4830"})
  void everyOrderedSampleIsEquallyLikely(int count, int size, int outcomes) {
    assertUniform(outcomes, trial -> Arrays.toString(DistinctSlots.of(count, size, chance)));
  }

  @ParameterizedTest
  @CsvSource({"32, 32", "32, 70", "33, 33", "33, 70"})
  void slotsAreDistinctAndBothEndsAreIndependent(int count, int size) {
    assertUniform(
        size * (size - 1),
        trial -> {
          int[] slots = DistinctSlots.of(count, size, chance);
          assertEquals(count, Arrays.stream(slots).distinct().count());
          return List.of(slots[0], slots[count - 1]);
        });
  }

  /** At this bound one sample in four is rejected. */
  @Test
  void placesAreUnbiasedAtAHugeBound() {
    assertUniform(3, 30_000, trial -> chance.place((3 << 29) - 1) % 3);
  }
}
