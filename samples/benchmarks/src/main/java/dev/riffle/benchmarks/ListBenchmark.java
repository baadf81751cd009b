package dev.riffle.benchmarks;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.apache.commons.rng.sampling.PermutationSampler;

/** Picks, draws and samples from a list of ints. */
final class ListBenchmark extends Benchmark {
  private static final int SAMPLE = 7;

  private final RandomCollection.OfInt list = new IntRandomList(randomness);
  private final IntArrayList plain = new IntArrayList();

  /** Keeps the array of indices that it shuffles in part for each sample. */
  private final PermutationSampler indices;

  ListBenchmark(Setting setting) {
    super(setting);
    indices = new PermutationSampler(setting.rng().source, size, SAMPLE);
    for (int n = 0; n < size; n++) {
      list.add(n);
      plain.add(n);
    }
  }

  long rifflePick() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += list.pick();
    }
    return sum;
  }

  long fastutilPick(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += plain.getInt(rng.source.nextInt(plain.size()));
    }
    return sum;
  }

  long riffleDraw() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += list.draw();
      list.add(i);
    }
    return sum;
  }

  long fastutilDraw(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += plain.set(rng.source.nextInt(plain.size()), plain.topInt());
      plain.popInt();
      plain.add(i);
    }
    return sum;
  }

  long riffleSample() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += list.sample(SAMPLE)[SAMPLE - 1];
    }
    return sum;
  }

  long commonsRngSample(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      int[] sample = indices.sample();
      for (int k = 0; k < SAMPLE; k++) {
        sample[k] = plain.getInt(sample[k]);
      }
      sum += sample[SAMPLE - 1];
    }
    return sum;
  }
}
