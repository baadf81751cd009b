package dev.riffle.benchmarks;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.RandomCollection;
import dev.riffle.api.WeightedCollection;
import dev.riffle.container.IntRandomList;
import dev.riffle.container.IntShuffleBag;
import dev.riffle.container.IntWeightedBag;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Many picks in a call, filtered picks, shuffle bags and shuffles by weight. */
final class VerbBenchmark extends Benchmark {
  private static final int PICKS = 10_000;
  private static final int MOST_WEIGHTS = 100_000;

  private final int[] values = IntStream.range(0, size).map(Inputs::key).toArray();
  private final double[] weights = Inputs.weights(Math.min(size, MOST_WEIGHTS));
  private final RandomCollection.OfInt list = new IntRandomList(values, randomness);
  private final WeightedCollection.OfInt bag = new IntWeightedBag(randomness);
  private final IntShuffleBag pieces = new IntShuffleBag(values, randomness);
  private final DiscreteSampler table;
  private int next;

  VerbBenchmark(Setting setting) {
    super(setting);
    IntStream.range(0, weights.length).forEach(i -> bag.add(values[i], weights[i]));
    table = AliasMethodDiscreteSampler.of(setting.rng().source, weights);
  }

  int[] rifflePicks() {
    return list.pick(PICKS);
  }

  int[] loopPicks(CommonsRng rng) {
    int[] picks = new int[PICKS];
    for (int i = 0; i < PICKS; i++) {
      picks[i] = values[rng.source.nextInt(values.length)];
    }
    return picks;
  }

  int[] riffleByWeight() {
    return bag.pick(PICKS);
  }

  int[] aliasTableByWeight(CommonsRng rng) {
    int[] picks = new int[PICKS];
    for (int i = 0; i < PICKS; i++) {
      picks[i] = values[table.sample()];
    }
    return picks;
  }

  long riffleHalf() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += list.pickWhere(value -> value < 0).orElse(0);
    }
    return sum;
  }

  /** Unlike {@code pickWhere}, this loop would never end if nothing passed. */
  long pickAgainHalf(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      int value;
      do {
        value = values[rng.source.nextInt(values.length)];
      } while (value >= 0);
      sum += value;
    }
    return sum;
  }

  int riffleNone() {
    return list.pickWhere(value -> value == 1).orElse(0);
  }

  int scanNone(CommonsRng rng) {
    return filterAndPick(value -> value == 1, rng);
  }

  private int filterAndPick(IntPredicate test, CommonsRng rng) {
    var passed = new IntArrayList();
    for (int value : values) {
      if (test.test(value)) {
        passed.add(value);
      }
    }
    return passed.isEmpty() ? 0 : passed.getInt(rng.source.nextInt(passed.size()));
  }

  long riffleRounds() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += pieces.next();
    }
    return sum;
  }

  long arrayRounds(CommonsRng rng) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      if (next == values.length) {
        ArraySampler.shuffle(rng.source, values);
        next = 0;
      }
      sum += values[next++];
    }
    return sum;
  }

  int[] riffleOrder() {
    IntAlgorithms.shuffleByWeight(values, weights, engine);
    return values;
  }

  /** Packs each key, as a float, with its index, since the JDK sorts longs fastest. */
  int[] jdkSortOrder(CommonsRng rng) {
    var exponential = ZigguratSampler.Exponential.of(rng.source);
    long[] keys = new long[size];
    Arrays.setAll(
        keys,
        i -> (long) Float.floatToRawIntBits((float) (exponential.sample() / weights[i])) << 32 | i);
    Arrays.sort(keys);
    int[] before = values.clone();
    Arrays.setAll(values, i -> before[(int) keys[i]]);
    return values;
  }

  int[] fastutilRadixOrder(CommonsRng rng) {
    var exponential = ZigguratSampler.Exponential.of(rng.source);
    double[] keys = new double[size];
    Arrays.setAll(keys, i -> exponential.sample() / weights[i]);
    int[] order = IntStream.range(0, size).toArray();
    DoubleArrays.radixSortIndirect(order, keys, false);
    int[] before = values.clone();
    Arrays.setAll(values, i -> before[order[i]]);
    return values;
  }
}
