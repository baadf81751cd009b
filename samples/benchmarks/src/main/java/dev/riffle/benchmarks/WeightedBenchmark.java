package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.api.WeightedCollection;
import dev.riffle.container.IntWeightedBag;
import dev.riffle.random.Randomness;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Picks by weight, with a change of one weight before each pick, or with none. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class WeightedBenchmark {
  private static final double[] NEW_WEIGHTS = Inputs.weights(4096);

  @Param("1000")
  public int size;

  private final Inputs inputs = new Inputs();
  private final WeightedCollection.OfInt bag = new IntWeightedBag(Randomness.seeded(1));
  private SumTree tree = new SumTree(new double[1]);
  private long[] handles = {};

  @Setup
  public void fill() {
    double[] weights = Inputs.weights(size);
    handles = IntStream.range(0, size).mapToLong(i -> bag.add(i, weights[i])).toArray();
    tree = new SumTree(weights);
  }

  @Benchmark
  public long riffleReweight(Riffle riffle) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      bag.setWeight(handles[inputs.below(size)], NEW_WEIGHTS[inputs.below(NEW_WEIGHTS.length)]);
      sum += bag.pick();
    }
    return sum;
  }

  @Benchmark
  public long sumTreeReweight(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      tree.set(inputs.below(size), NEW_WEIGHTS[inputs.below(NEW_WEIGHTS.length)]);
      sum += tree.pick(rng.source);
    }
    return sum;
  }

  @Benchmark
  public long rifflePick(Riffle riffle) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += bag.pick();
    }
    return sum;
  }

  @Benchmark
  public long aliasTablePick(AliasTable alias) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += alias.table.sample();
    }
    return sum;
  }
}
