package dev.riffle.loot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** A table, and the exact chance of each result that it can give. */
record Enumerated(LootTable<String> table, Map<Map<String, Integer>, BigFraction> results) {
  static final List<String> ITEMS = List.of("a", "b", "c");
  private static final Map<Map<String, Integer>, BigFraction> NOTHING =
      Map.of(Map.of(), BigFraction.ONE);

  /** Returns a random small table, in which a subtable may occur several times. */
  static Enumerated random(long seed) {
    var random = new Random(seed);
    random.nextInt();
    List<Enumerated> pool = new ArrayList<>();
    ITEMS.forEach(
        item ->
            pool.add(new Enumerated(LootTable.of(item), Map.of(Map.of(item, 1), BigFraction.ONE))));
    pool.add(new Enumerated(LootTable.nothing(), NOTHING));
    for (int step = 0; step < 5; step++) {
      Enumerated last = pool.get(step == 0 ? 0 : pool.size() - 1);
      List<Enumerated> parts = new ArrayList<>(List.of(last));
      random.ints(random.nextInt(3), 0, pool.size()).forEach(i -> parts.add(pool.get(i)));
      int min = random.nextInt(3);
      // Repeating what has many results would make too many to count.
      pool.add(
          switch (last.results.size() > 20 ? random.nextInt(2) : random.nextInt(4)) {
            case 0 -> oneOf(parts, random.ints(parts.size(), 0, 4).toArray());
            case 1 -> last.withEighths(random.nextInt(9));
            case 2 -> allOf(parts);
            default -> last.times(min, min + random.nextInt(3));
          });
    }
    return pool.get(pool.size() - 1);
  }

  private static Enumerated allOf(List<Enumerated> parts) {
    return new Enumerated(
        LootTable.allOf(parts.stream().map(Enumerated::table).toList()),
        parts.stream().map(Enumerated::results).reduce(NOTHING, Enumerated::both));
  }

  private static Enumerated oneOf(List<Enumerated> parts, int[] weights) {
    weights[0]++;
    List<LootTable<String>> entries = new ArrayList<>();
    Map<Map<String, Integer>, BigFraction> results = new HashMap<>();
    for (int i = 0; i < weights.length; i++) {
      entries.add(parts.get(i).table.withWeight(weights[i]));
      add(results, parts.get(i).results, new BigFraction(weights[i], IntStream.of(weights).sum()));
    }
    return new Enumerated(LootTable.oneOf(entries), results);
  }

  private Enumerated withEighths(int eighths) {
    Map<Map<String, Integer>, BigFraction> mixed = new HashMap<>();
    add(mixed, results, new BigFraction(eighths, 8));
    add(mixed, NOTHING, new BigFraction(8 - eighths, 8));
    return new Enumerated(table.withChance(eighths / 8.0), mixed);
  }

  private Enumerated times(int min, int max) {
    Map<Map<String, Integer>, BigFraction> mixed = new HashMap<>();
    Map<Map<String, Integer>, BigFraction> soFar = NOTHING;
    for (int rolls = 0; rolls <= max; rolls++) {
      soFar = rolls == 0 ? soFar : both(soFar, results);
      add(mixed, soFar, new BigFraction(rolls < min ? 0 : 1, max - min + 1));
    }
    return new Enumerated(table.times(min, max), mixed);
  }

  private static Map<Map<String, Integer>, BigFraction> both(
      Map<Map<String, Integer>, BigFraction> first, Map<Map<String, Integer>, BigFraction> second) {
    Map<Map<String, Integer>, BigFraction> results = new HashMap<>();
    first.forEach(
        (some, p) ->
            second.forEach(
                (more, q) -> {
                  Map<String, Integer> sum = new HashMap<>(some);
                  more.forEach((item, count) -> sum.merge(item, count, Integer::sum));
                  results.merge(sum, p.multiply(q), BigFraction::add);
                }));
    return results;
  }

  private static void add(
      Map<Map<String, Integer>, BigFraction> target,
      Map<Map<String, Integer>, BigFraction> source,
      BigFraction share) {
    if (!share.equals(BigFraction.ZERO)) {
      source.forEach((result, p) -> target.merge(result, p.multiply(share), BigFraction::add));
    }
  }

  /** Returns the mean of a function of the result, which is summed in fractions. */
  double meanOf(ToIntFunction<Map<String, Integer>> value) {
    return results.entrySet().stream()
        .map(result -> result.getValue().multiply(value.applyAsInt(result.getKey())))
        .reduce(BigFraction.ZERO, BigFraction::add)
        .doubleValue();
  }
}
