package dev.riffle.samples;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.RandomCollection;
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

    // Twenty values have over 10^18 orders, so no two of these will agree by chance.
    int[] twenty = IntStream.rangeClosed(1, 20).toArray();
    RandomCollection.OfInt ids = IntRandomList.of(twenty);
    out.println("ints:         " + ids);
    ids.reshuffle();
    out.println("reshuffled:   " + ids);
    var fresh = new IntRandomList(twenty, Randomness.unseeded().onIteration());
    out.println("fresh order:  " + Arrays.toString(fresh.toArray()));
    out.println("and again:    " + Arrays.toString(fresh.toArray()));
    out.println("drew " + Arrays.toString(ids.draw(3)) + ", leaving " + ids.size());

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
