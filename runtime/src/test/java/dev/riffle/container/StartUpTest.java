package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.api.RandomCollection;
import dev.riffle.random.Randomness;
import dev.riffle.testing.Jvm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The first use of a container loads few classes, since each costs a short program time. */
class StartUpTest {
  /** It has no lambda, string switch or joined string, which would load classes of their own. */
  static final class Program {
    private Program() {}

    public static void main(String[] args) {
      String kind = System.getProperty("kind");
      List<String> cards = List.of("ace", "king", "queen");
      if (kind.equals("ArrayList")) {
        var list = new ArrayList<>(cards);
        Collections.shuffle(list, new Random(1));
        System.out.println(list);
      } else if (kind.equals("WeightedMap")) {
        var map = new WeightedMap<>(Map.of("coins", 6.0, "potion", 3.0), Randomness.seeded(1));
        map.put("crown", 1.0);
        System.out.println(List.of(map.pick(), map.draw(), map));
      } else {
        RandomCollection<String> list =
            new RandomList<>(
                cards, kind.equals("seeded") ? Randomness.seeded(1) : Randomness.unseeded());
        list.add("joker");
        System.out.println(List.of(list.pick(), list.draw(), list.iterator().next(), list));
      }
      System.out.println("done");
    }
  }

  private static long classesLoaded(String kind) {
    String output = Jvm.run(Program.class, Map.of(), "-Xlog:class+load", "-Dkind=" + kind);
    assertThat(output.lines()).contains("done");
    return output.lines().filter(line -> line.contains(" source: ")).count();
  }

  @ParameterizedTest
  @CsvSource({"seeded, 60", "unseeded, 80", "WeightedMap, 70"})
  void firstUseLoadsFewClassesMoreThanAnArrayList(String kind, long most) {
    assertThat(classesLoaded(kind) - classesLoaded("ArrayList")).isBetween(1L, most);
  }
}
