package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.random.Mt19937;
import dev.riffle.random.Mt19937_64;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Takes raw outputs of the Mersenne Twisters. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class TwisterBenchmark {
  @Param("10000")
  public int size;

  private final Mt19937 narrow = new Mt19937(1);
  private final Mt19937_64 wide = new Mt19937_64(1);
  private final UniformRandomProvider commons = RandomSource.MT.create(1);
  private final UniformRandomProvider commonsWide = RandomSource.MT_64.create(1L);
  private int[] ints = {};
  private long[] longs = {};

  @Setup
  public void allocate() {
    ints = new int[size];
    longs = new long[size];
  }

  @Benchmark
  public int[] riffleArray() {
    narrow.nextInts(ints);
    return ints;
  }

  @Benchmark
  public int[] commonsRngArray() {
    for (int i = 0; i < ints.length; i++) {
      ints[i] = commons.nextInt();
    }
    return ints;
  }

  @Benchmark
  public long[] riffleWide() {
    wide.nextLongs(longs);
    return longs;
  }

  @Benchmark
  public long[] commonsRngWide() {
    for (int i = 0; i < longs.length; i++) {
      longs[i] = commonsWide.nextLong();
    }
    return longs;
  }

  @Benchmark
  public int riffleSingle() {
    int sum = 0;
    for (int i = 0; i < size; i++) {
      sum += narrow.nextInt();
    }
    return sum;
  }

  @Benchmark
  public int commonsRngSingle() {
    int sum = 0;
    for (int i = 0; i < size; i++) {
      sum += commons.nextInt();
    }
    return sum;
  }

  @Benchmark
  public int[] bareStores() {
    Arrays.fill(ints, size);
    return ints;
  }
}
