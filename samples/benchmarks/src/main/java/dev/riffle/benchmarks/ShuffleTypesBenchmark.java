package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.algorithm.Algorithms;
import dev.riffle.algorithm.DoubleAlgorithms;
import dev.riffle.algorithm.LongAlgorithms;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Shuffles arrays of the other element types. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class ShuffleTypesBenchmark {
  @Param("10000")
  public int size;

  private long[] longs = {};
  private double[] doubles = {};
  private String[] objects = {};

  @Setup
  public void fill() {
    longs = new long[size];
    doubles = new double[size];
    objects = IntStream.range(0, size).mapToObj(Integer::toString).toArray(String[]::new);
  }

  @Benchmark
  public Object riffleLongs(Riffle riffle) {
    LongAlgorithms.shuffle(longs, riffle.engine);
    return longs;
  }

  @Benchmark
  public Object commonsRngLongs(CommonsRng rng) {
    return ArraySampler.shuffle(rng.source, longs);
  }

  @Benchmark
  public Object riffleDoubles(Riffle riffle) {
    DoubleAlgorithms.shuffle(doubles, riffle.engine);
    return doubles;
  }

  @Benchmark
  public Object commonsRngDoubles(CommonsRng rng) {
    return ArraySampler.shuffle(rng.source, doubles);
  }

  @Benchmark
  public Object riffleObjects(Riffle riffle) {
    Algorithms.shuffle(objects, riffle.engine);
    return objects;
  }

  @Benchmark
  public Object commonsRngObjects(CommonsRng rng) {
    return ArraySampler.shuffle(rng.source, objects);
  }
}
