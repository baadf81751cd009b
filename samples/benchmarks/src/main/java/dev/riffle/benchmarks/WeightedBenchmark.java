package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.api.WeightedCollection;
import dev.riffle.container.IntWeightedBag;
import dev.riffle.random.Randomness;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Changes one weight, and then picks 100 times by weight. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class WeightedBenchmark {
  /** With so few picks between rebuilds, a small guide table is the faster. */
  static final double GUIDE_SIZE = 0.01;

  private static final int PICKS = 100;

  @Param("100000")
  public int size;

  private final SplittableRandom changes = new SplittableRandom(1);
  private final WeightedCollection.OfInt bag = new IntWeightedBag(Randomness.seeded(1));
  private double[] weights = {};
  private long[] handles = {};

  @Setup
  public void fill() {
    weights = changes.doubles(size).toArray();
    handles = IntStream.range(0, size).mapToLong(i -> bag.add(i, weights[i])).toArray();
  }

  @Benchmark
  public long riffle(Riffle riffle) {
    bag.setWeight(handles[changes.nextInt(size)], changes.nextDouble());
    return sum(bag::pick);
  }

  @Benchmark
  public long commonsGuideTable(CommonsRng rng) {
    weights[changes.nextInt(size)] = changes.nextDouble();
    return sum(GuideTableDiscreteSampler.of(rng.source, weights, GUIDE_SIZE)::sample);
  }

  @Benchmark
  public long commonsAlias(CommonsRng rng) {
    weights[changes.nextInt(size)] = changes.nextDouble();
    return sum(AliasMethodDiscreteSampler.of(rng.source, weights, -1)::sample);
  }

  private static long sum(IntSupplier picks) {
    long sum = 0;
    for (int i = 0; i < PICKS; i++) {
      sum += picks.getAsInt();
    }
    return sum;
  }
}
