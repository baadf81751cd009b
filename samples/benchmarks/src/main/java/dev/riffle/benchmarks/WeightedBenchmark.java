package dev.riffle.benchmarks;

import dev.riffle.api.WeightedCollection;
import dev.riffle.container.IntWeightedBag;
import dev.riffle.random.Randomness;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/**
 * Picks by weight, with a change of one weight before each pick or with none; samples; and draws.
 */
final class WeightedBenchmark extends Benchmark {
  private static final int SAMPLE = 5;
  private static final double[] NEW_WEIGHTS = Inputs.weights(4096);

  private final WeightedCollection.OfInt bag = new IntWeightedBag(randomness);
  private final SumTree tree;
  private final double[] weights;
  private final long[] handles;
  private final DiscreteSampler table;

  WeightedBenchmark(Setting setting) {
    super(setting);
    table = AliasMethodDiscreteSampler.of(setting.rng().source, Inputs.weights(size));
    weights = Inputs.weights(size);
    handles = IntStream.range(0, size).mapToLong(i -> bag.add(i, weights[i])).toArray();
    tree = new SumTree(weights);
  }

  long riffleReweight() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      bag.setWeight(handles[inputs.below(size)], NEW_WEIGHTS[inputs.below(NEW_WEIGHTS.length)]);
      sum += bag.pick();
    }
    return sum;
  }

  long sumTreeReweight(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      tree.set(inputs.below(size), NEW_WEIGHTS[inputs.below(NEW_WEIGHTS.length)]);
      sum += tree.pick(rng.source);
    }
    return sum;
  }

  long rifflePick() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += bag.pick();
    }
    return sum;
  }

  long aliasTablePick(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += table.sample();
    }
    return sum;
  }

  long riffleSample() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += bag.sample(SAMPLE)[SAMPLE - 1];
    }
    return sum;
  }

  long sumTreeSample(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      int[] sample = new int[SAMPLE];
      for (int k = 0; k < SAMPLE; k++) {
        sample[k] = tree.pick(rng.source);
        tree.set(sample[k], 0);
      }
      for (int index : sample) {
        tree.set(index, weights[index]);
      }
      sum += sample[SAMPLE - 1];
    }
    return sum;
  }

  long riffleDrain() {
    WeightedCollection.OfInt fresh = new IntWeightedBag(Randomness.seeded(sink++));
    fresh.ensureCapacity(size);
    for (int i = 0; i < size; i++) {
      fresh.add(i, weights[i]);
    }
    long sum = 0;
    while (!fresh.isEmpty()) {
      sum += fresh.draw();
    }
    return sum;
  }

  long sumTreeDrain(CommonsRng rng) {
    var fresh = new SumTree(weights);
    long sum = 0;
    for (int i = 0; i < size; i++) {
      int drawn = fresh.pick(rng.source);
      fresh.set(drawn, 0);
      sum += drawn;
    }
    return sum;
  }
}
