package dev.riffle.samples;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.RandomCollection;
import dev.riffle.container.DoubleRandomList;
import dev.riffle.container.IntRandomList;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Holds primitives and a record in random order, and shows that the order is fair. */
final class RandomOrders {
  private RandomOrders() {}

  static void print(PrintStream out) {
    out.println("Replay this run with -Driffle.seed=" + Randomness.rootSeed());

    RandomCollection.OfInt ids = IntRandomList.of(1, 2, 3, 4, 5, 6);
    out.println("ints:       " + ids);
    ids.reshuffle();
    out.println("reshuffled: " + ids + ", drew " + ids.draw() + ", leaving " + ids);

    RandomCollection.OfDouble prices = new DoubleRandomList(Randomness.unseeded().onIteration());
    prices.addAll(0.5, 1.5, 2.5, 3.5);
    out.println(
        "on iteration: "
            + Arrays.toString(prices.toArray())
            + ", then "
            + Arrays.toString(prices.toArray()));

    var particles = new ParticleRandomList();
    particles.add(new Particle(1, 0.5, 2.0));
    particles.emplace(2, 1.5, 3.0);
    particles.emplace(3, 2.5, 4.0);
    particles.forEachRow((id, x, y) -> out.println("particle " + id + " is at " + x + ", " + y));

    out.println("\nThe orders of 1, 2, 3 in 60,000 lists:");
    histogram(60_000)
        .forEach(
            (order, count) -> out.println(order + " " + "#".repeat(count / 250) + " " + count));

    int[] million = IntStream.range(0, 1_000_000).toArray();
    IntAlgorithms.shuffle(million, new SplitMix64());
    out.println("\nA million shuffled values begin " + Arrays.toString(Arrays.copyOf(million, 5)));
  }

  static Map<String, Integer> histogram(int lists) {
    Map<String, Integer> counts = new TreeMap<>();
    for (int i = 0; i < lists; i++) {
      counts.merge(IntRandomList.of(1, 2, 3).toString(), 1, Integer::sum);
    }
    return counts;
  }
}
