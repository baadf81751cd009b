package dev.riffle.benchmarks;

import dev.riffle.algorithm.Algorithms;
import dev.riffle.algorithm.DoubleAlgorithms;
import dev.riffle.algorithm.LongAlgorithms;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;

/** Shuffles arrays of the other element types. */
final class ShuffleTypesBenchmark extends Benchmark {
  private final long[] longs;
  private final double[] doubles;
  private final String[] objects;

  ShuffleTypesBenchmark(Setting setting) {
    super(setting);
    longs = new long[size];
    doubles = new double[size];
    objects = IntStream.range(0, size).mapToObj(Integer::toString).toArray(String[]::new);
  }

  Object riffleLongs() {
    LongAlgorithms.shuffle(longs, engine);
    return longs;
  }

  Object commonsRngLongs(CommonsRng rng) {
    return ArraySampler.shuffle(rng.source, longs);
  }

  Object riffleDoubles() {
    DoubleAlgorithms.shuffle(doubles, engine);
    return doubles;
  }

  Object commonsRngDoubles(CommonsRng rng) {
    return ArraySampler.shuffle(rng.source, doubles);
  }

  Object riffleObjects() {
    Algorithms.shuffle(objects, engine);
    return objects;
  }

  Object commonsRngObjects(CommonsRng rng) {
    return ArraySampler.shuffle(rng.source, objects);
  }
}
