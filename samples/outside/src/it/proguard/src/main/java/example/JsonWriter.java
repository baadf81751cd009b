package example;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.riffle.container.Deck;
import dev.riffle.container.IntRandomList;
import dev.riffle.container.IntWeightedBag;
import dev.riffle.container.LongWeightedMap;
import dev.riffle.container.RandomList;
import dev.riffle.container.RandomMap;
import dev.riffle.container.RandomSet;
import dev.riffle.container.RandomSlotMap;
import dev.riffle.container.ShuffleBag;
import dev.riffle.container.Shuffled;
import dev.riffle.container.WeightedBag;
import dev.riffle.container.WeightedMap;
import dev.riffle.iterator.ArraySequence;
import dev.riffle.iterator.DoubleArraySequence;
import dev.riffle.random.Mt19937;
import dev.riffle.random.NormalDistribution;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMixRandom;
import dev.riffle.sampling.IntReservoir;
import dev.riffle.sampling.Permutation;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Prints what Jackson makes of Riffle's objects. The program calls no method of theirs. */
public final class JsonWriter {
  private static final ObjectMapper JACKSON = new ObjectMapper();

  private JsonWriter() {}

  public static void main(String[] args) {
    for (Object value :
        List.of(
            RandomList.of(4),
            RandomSet.of("a"),
            IntRandomList.of(4),
            new RandomMap<>(Map.of("a", 1)),
            new WeightedMap<>(Map.of("a", 2.0)),
            new LongWeightedMap(Map.of(1L, 2.0)),
            new Deck<>(List.of(1, 2)),
            ArraySequence.of("a"),
            DoubleArraySequence.of(0.5),
            new SplitMixRandom(1),
            new Mt19937(1),
            Shuffled.view(Set.of(4)),
            Shuffled.view(Map.of("a", 1)),
            WeightedBag.of("a"),
            IntWeightedBag.of(1),
            IntWeightedBag.of(1).boxed(),
            RandomSlotMap.of("a"),
            new ShuffleBag<>(List.of("a")),
            new IntReservoir(1),
            new NormalDistribution(0, 1),
            Permutation.of(9, 1),
            Randomness.seeded(1))) {
      System.out.println(attempt(() -> write(value)) + " " + attempt(() -> readBack(value)));
    }
    System.out.println(attempt(() -> write(JACKSON.readValue("{\"a\":1}", IntRandomList.class))));
  }

  private static String write(Object value) throws JsonProcessingException {
    return JACKSON.writeValueAsString(value);
  }

  private static String readBack(Object value) throws JsonProcessingException {
    return write(JACKSON.readValue(write(value), value.getClass()));
  }

  private interface Step {
    String run() throws JsonProcessingException;
  }

  private static String attempt(Step step) {
    try {
      return step.run();
    } catch (JsonProcessingException e) {
      return "refused";
    }
  }
}
