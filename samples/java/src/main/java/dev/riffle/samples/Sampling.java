package dev.riffle.samples;

import dev.riffle.container.WeightedMap;
import dev.riffle.random.NormalDistribution;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.sampling.IntReservoir;
import dev.riffle.sampling.Permutation;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Picks by weight, and samples data that is never held. */
final class Sampling {
  private Sampling() {}

  static void print(PrintStream out) {
    var hosts = new WeightedMap<String>();
    hosts.put("large", 3.0);
    hosts.put("small", 1.0);
    Map<String, Integer> requests = new TreeMap<>();
    for (int i = 0; i < 4000; i++) {
      requests.merge(hosts.pick(), 1, Integer::sum);
    }
    out.println("4,000 requests by the weights 3 and 1: " + requests);

    var five = new IntReservoir(5);
    IntStream.range(0, 10_000_000).forEach(five);
    out.println("five of " + five.seen() + " values: " + Arrays.toString(five.toArray()));

    Permutation order = Permutation.of(1_000_000_000_000L, Randomness.rootSeed());
    long first = order.at(0);
    out.println("in an order of 10^12 values, " + first + " is at " + order.indexOf(first));

    double height = new NormalDistribution(170, 8).next(new SplitMix64());
    out.println("a normal value around 170: " + Math.round(height));
  }
}
