package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomList;
import dev.riffle.random.Randomness;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Picks, draws and samples from a list of ints. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class ListBenchmark {
  private static final int SAMPLE = 7;

  @Param("1000")
  public int size;

  private final RandomCollection.OfInt list = new IntRandomList(Randomness.seeded(1));
  private final IntArrayList plain = new IntArrayList();

  /** Keeps the array of indices that it shuffles in part for each sample. */
  @State(Scope.Thread)
  public static class Sampler {
    PermutationSampler indices = new PermutationSampler(new CommonsRng().source, 1, 1);

    @Setup
    public void create(ListBenchmark job, CommonsRng rng) {
      indices = new PermutationSampler(rng.source, job.size, SAMPLE);
    }
  }

  @Setup
  public void fill() {
    for (int n = 0; n < size; n++) {
      list.add(n);
      plain.add(n);
    }
  }

  @Benchmark
  public long rifflePick(Riffle riffle) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += list.pick();
    }
    return sum;
  }

  @Benchmark
  public long fastutilPick(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += plain.getInt(rng.source.nextInt(plain.size()));
    }
    return sum;
  }

  @Benchmark
  public long riffleDraw(Riffle riffle) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += list.draw();
      list.add(i);
    }
    return sum;
  }

  @Benchmark
  public long fastutilDraw(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += plain.set(rng.source.nextInt(plain.size()), plain.topInt());
      plain.popInt();
      plain.add(i);
    }
    return sum;
  }

  @Benchmark
  public int[] riffleSample(Riffle riffle) {
    return list.sample(SAMPLE);
  }

  @Benchmark
  public int[] commonsRngSample(Sampler sampler) {
    int[] sample = sampler.indices.sample();
    for (int i = 0; i < sample.length; i++) {
      sample[i] = plain.getInt(sample[i]);
    }
    return sample;
  }
}
