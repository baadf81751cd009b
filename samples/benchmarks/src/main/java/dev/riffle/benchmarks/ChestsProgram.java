package dev.riffle.benchmarks;

import dev.riffle.api.WeightedMapping;
import dev.riffle.container.WeightedMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/** Fills a small weighted map for a chest, and draws three prizes from it. */
final class ChestsProgram extends Benchmark {
  private static final int DRAWS = 3;

  /** Chests differ in where their weights start, among this many. */
  private static final int KINDS = 64;

  private final Random random = new Random(1);
  private final String[] prizes = Inputs.strings(size);
  private final double[] weights = Inputs.weights(size + KINDS);

  ChestsProgram(Setting setting) {
    super(setting);
  }

  int riffle() {
    int first = inputs.below(KINDS);
    WeightedMapping<String> chest = new WeightedMap<>();
    for (int i = 0; i < size; i++) {
      chest.put(prizes[i], weights[first + i]);
    }
    int letters = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      letters += chest.draw().length();
    }
    return letters;
  }

  int plain() {
    int first = inputs.below(KINDS);
    Map<String, Double> chest = new LinkedHashMap<>();
    double total = 0;
    for (int i = 0; i < size; i++) {
      chest.put(prizes[i], weights[first + i]);
      total += weights[first + i];
    }
    int letters = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      String prize = keyAt(chest, random.nextDouble() * total);
      total -= Objects.requireNonNull(chest.remove(prize));
      letters += prize.length();
    }
    return letters;
  }

  private static String keyAt(Map<String, Double> chest, double point) {
    String key = "";
    double rest = point;
    for (Map.Entry<String, Double> entry : chest.entrySet()) {
      key = entry.getKey();
      rest -= entry.getValue();
      if (rest < 0) {
        break;
      }
    }
    return key;
  }

  int tuned(CommonsRng rng) {
    int first = inputs.below(KINDS);
    String[] keys = new String[size];
    double[] chances = new double[size];
    double total = 0;
    for (int i = 0; i < size; i++) {
      keys[i] = prizes[i];
      chances[i] = weights[first + i];
      total += chances[i];
    }
    int letters = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      int index = Scan.indexAt(chances, rng.source.nextDouble() * total);
      total -= chances[index];
      chances[index] = 0;
      letters += keys[index].length();
    }
    return letters;
  }
}
