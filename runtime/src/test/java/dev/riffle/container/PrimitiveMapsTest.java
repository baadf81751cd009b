package dev.riffle.container;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.random.Randomness;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The methods that only maps with primitive keys have. One template gives all three. */
class PrimitiveMapsTest {
  @Test
  void keysStreamInTheOrderOfTheBoxedView() {
    var names = new LongRandomMap<String>(Randomness.seeded(1));
    LongStream.range(0, 30).forEach(n -> names.put(n, "v" + n));
    assertEquals(names.boxed().keySet().toString(), Arrays.toString(names.keys().toArray()));
  }

  @Test
  void putAndRemoveSayWhatWasThere() {
    var hosts = new IntWeightedMap(Randomness.seeded(1));
    assertEquals(List.of(0.0, 2.0), List.of(hosts.put(1, 2), hosts.put(1, 0)));
    assertEquals(List.of(true, false), List.of(hosts.remove(1), hosts.remove(1)));
  }
}
