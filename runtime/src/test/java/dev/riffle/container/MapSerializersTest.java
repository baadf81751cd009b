package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.testing.Serializer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MapSerializersTest {
  record Maps(
      RandomMap<String, List<Long>> lists,
      IntRandomMap<String> ints,
      LongRandomMap<List<Long>> longs,
      DoubleRandomMap<Integer> doubles,
      WeightedMap<String> loot,
      IntWeightedMap hosts,
      LongWeightedMap ids,
      DoubleWeightedMap prices) {}

  @ParameterizedTest
  @EnumSource(names = "KRYO_WITH_OBJENESIS_ALONE", mode = EnumSource.Mode.EXCLUDE)
  void mapsKeepTheirValuesAndWeights(Serializer serializer) {
    var original =
        new Maps(
            new RandomMap<>(Map.of("a", new ArrayList<>(List.of(1L)))),
            new IntRandomMap<>(Map.of(1, "one", -2, "two")),
            new LongRandomMap<>(Map.of(1L << 60, new ArrayList<>(List.of(2L)))),
            new DoubleRandomMap<>(Map.of(0.0, 1, -0.0, 2)),
            new WeightedMap<>(Map.of("crown", 99.0, "dust", 0.0)),
            new IntWeightedMap(Map.of(1, 99.0, 2, 1.0)),
            new LongWeightedMap(Map.of(1L, 1e-300)),
            new DoubleWeightedMap(Map.of(0.5, 1e300)));
    Maps copy = serializer.copy(original);
    assertThat(copy).isEqualTo(original);
    IntStream.range(2, 50).forEach(n -> copy.ints().put(n, "more"));
    assertThat(copy.ints().get(1)).isEqualTo("one");
    assertThat(copy.loot().pick()).isEqualTo("crown");
    assertThat(copy.hosts().totalWeight()).isEqualTo(100);
  }
}
