package dev.riffle.benchmarks;

import dev.riffle.api.WeightedCollection;
import dev.riffle.container.IntWeightedBag;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** A chemical simulation: each step chooses a reaction by its rate, and changes three rates. */
final class ReactionsProgram extends Benchmark {
  private static final int CHANGES = 3;
  private static final double[] NEW_RATES = Inputs.weights(1024);

  private final Random random = new Random(1);
  private final double[] rates = Inputs.weights(size);
  private final SumTree tree = new SumTree(rates);
  private final WeightedCollection.OfInt bag = new IntWeightedBag(randomness);
  private final long[] handles =
      IntStream.range(0, size).mapToLong(i -> bag.add(i, rates[i])).toArray();
  private double total = Arrays.stream(rates).sum();

  ReactionsProgram(Setting setting) {
    super(setting);
  }

  private int affected(int reaction, int step, int change) {
    return (7 * reaction + step + 5 * change) % size;
  }

  private static double newRate(int step, int change) {
    return NEW_RATES[(step + change) & (NEW_RATES.length - 1)];
  }

  long riffle() {
    long sum = 0;
    for (int step = 0; step < Inputs.STEPS; step++) {
      int reaction = bag.pick();
      for (int change = 0; change < CHANGES; change++) {
        bag.setWeight(handles[affected(reaction, step, change)], newRate(step, change));
      }
      sum += reaction;
    }
    return sum;
  }

  long plain() {
    long sum = 0;
    for (int step = 0; step < Inputs.STEPS; step++) {
      int reaction = Scan.indexAt(rates, random.nextDouble() * total);
      for (int change = 0; change < CHANGES; change++) {
        int other = affected(reaction, step, change);
        total += newRate(step, change) - rates[other];
        rates[other] = newRate(step, change);
      }
      sum += reaction;
    }
    return sum;
  }

  long tuned(CommonsRng rng) {
    long sum = 0;
    for (int step = 0; step < Inputs.STEPS; step++) {
      int reaction = tree.pick(rng.source);
      for (int change = 0; change < CHANGES; change++) {
        tree.set(affected(reaction, step, change), newRate(step, change));
      }
      sum += reaction;
    }
    return sum;
  }
}
