package dev.riffle.benchmarks;

import dev.riffle.loot.LootTable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Rolls a chest of coins, one to three prizes out of many, and a rare crown. */
final class LootBenchmark extends Benchmark {
  /** The plain code scans this many running totals, and bisects more. */
  private static final int MOST_SCANNED = 32;

  private final String[] prizes = Inputs.strings(size);
  private final double[] totals = Inputs.weights(size);
  private final SplittableRandom random = new SplittableRandom(1);
  private final LootTable<String> chest;

  LootBenchmark(Setting setting) {
    super(setting);
    LootTable<String> prize =
        LootTable.oneOf(
            IntStream.range(0, size)
                .mapToObj(i -> LootTable.of(prizes[i]).withWeight(totals[i]))
                .toList());
    chest =
        LootTable.allOf(
            LootTable.of("coin").times(10, 50),
            prize.times(1, 3),
            LootTable.of("crown").withChance(0.01));
    Arrays.parallelPrefix(totals, Double::sum);
  }

  void riffleMap() {
    for (int i = 0; i < Inputs.STEPS; i++) {
      sink += chest.roll(engine).size();
    }
  }

  void plainMap() {
    for (int i = 0; i < Inputs.STEPS; i++) {
      Map<String, Integer> found = new LinkedHashMap<>();
      rollByHand((item, count) -> found.merge(item, count, Integer::sum));
      sink += found.size();
    }
  }

  void riffleConsumer() {
    for (int i = 0; i < Inputs.STEPS; i++) {
      chest.roll(engine, (item, count) -> add(count + item.length()));
    }
  }

  void plainConsumer() {
    for (int i = 0; i < Inputs.STEPS; i++) {
      rollByHand((item, count) -> add(count + item.length()));
    }
  }

  private void rollByHand(ObjIntConsumer<String> drops) {
    drops.accept("coin", random.nextInt(10, 51));
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      drops.accept(prizes[choose()], 1);
    }
    if (random.nextDouble() < 0.01) {
      drops.accept("crown", 1);
    }
  }

  private int choose() {
    double point = random.nextDouble() * totals[size - 1];
    if (size > MOST_SCANNED) {
      int found = Arrays.binarySearch(totals, point);
      return found < 0 ? ~found : found;
    }
    int index = 0;
    while (point >= totals[index]) {
      index++;
    }
    return index;
  }
}
