package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.api.WeightedMapping;
import dev.riffle.container.WeightedMap;
import dev.riffle.random.Randomness;
import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Gives a key a new weight, and picks a key by weight. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class WeightedMapBenchmark {
  private static final double[] NEW_WEIGHTS = Inputs.weights(4096);

  @Param("100000")
  public int size;

  private final Inputs inputs = new Inputs();
  private final WeightedMapping<String> map = new WeightedMap<>(Randomness.seeded(1));
  private final Map<String, Integer> indices = new HashMap<>();
  private SumTree tree = new SumTree(new double[1]);
  private String[] keys = {};

  @Setup
  public void fill() {
    keys = Inputs.strings(size);
    double[] weights = Inputs.weights(size);
    for (int n = 0; n < size; n++) {
      map.put(keys[n], weights[n]);
      indices.put(keys[n], n);
    }
    tree = new SumTree(weights);
  }

  @Benchmark
  public long riffle(Riffle riffle) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      map.put(keys[inputs.below(size)], NEW_WEIGHTS[inputs.below(NEW_WEIGHTS.length)]);
      sum += map.pick().hashCode();
    }
    return sum;
  }

  @Benchmark
  public long hashMapAndSumTree(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      tree.set(
          indices.getOrDefault(keys[inputs.below(size)], 0),
          NEW_WEIGHTS[inputs.below(NEW_WEIGHTS.length)]);
      sum += keys[tree.pick(rng.source)].hashCode();
    }
    return sum;
  }
}
