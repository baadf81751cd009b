package dev.riffle.benchmarks;

import dev.riffle.api.WeightedMapping;
import dev.riffle.container.WeightedMap;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** Picks a key by weight, after a change of one weight or with none. */
final class WeightedMapBenchmark extends Benchmark {
  private static final double[] NEW_WEIGHTS = Inputs.weights(4096);

  private final WeightedMapping<String> map = new WeightedMap<>(randomness);
  private final Map<String, Integer> indices = new HashMap<>();
  private final SumTree tree;
  private final String[] keys;
  private final DiscreteSampler table;

  WeightedMapBenchmark(Setting setting) {
    super(setting);
    table = AliasMethodDiscreteSampler.of(setting.rng().source, Inputs.weights(size));
    keys = Inputs.strings(size);
    double[] weights = Inputs.weights(size);
    for (int n = 0; n < size; n++) {
      map.put(keys[n], weights[n]);
      indices.put(keys[n], n);
    }
    tree = new SumTree(weights);
  }

  long rifflePut() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      map.put(keys[inputs.below(size)], NEW_WEIGHTS[inputs.below(NEW_WEIGHTS.length)]);
      sum += map.pick().hashCode();
    }
    return sum;
  }

  long hashMapAndSumTreePut(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      tree.set(
          indices.getOrDefault(keys[inputs.below(size)], 0),
          NEW_WEIGHTS[inputs.below(NEW_WEIGHTS.length)]);
      sum += keys[tree.pick(rng.source)].hashCode();
    }
    return sum;
  }

  long rifflePick() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += map.pick().length();
    }
    return sum;
  }

  long aliasTablePick(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += keys[table.sample()].length();
    }
    return sum;
  }
}
