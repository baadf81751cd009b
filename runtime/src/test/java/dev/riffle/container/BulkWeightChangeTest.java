package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.riffle.random.Randomness;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A change of many weights is judged by its final total. */
class BulkWeightChangeTest {
  @Test
  void onlyTheFinalTotalOfABulkChangeCounts() {
    for (int seed = 0; seed < 8; seed++) {
      var map = new WeightedMap<>(Map.of("a", 1e308, "b", 1.0), Randomness.seeded(seed));
      Map<String, Double> swapped = new LinkedHashMap<>(Map.of("b", 1e308));
      swapped.put("a", 1.0);
      map.putAll(swapped);
      assertThat(map).isEqualTo(swapped);
      map.replaceAll((key, weight) -> 1e308 / weight);
      assertThatIllegalArgumentException().isThrownBy(() -> map.replaceAll((key, weight) -> 1e308));
      assertThat(map).isEqualTo(Map.of("a", 1e308, "b", 1.0));
    }
  }
}
