package dev.riffle.benchmarks;

import dev.riffle.random.Mt19937;
import dev.riffle.random.Mt19937_64;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Takes raw outputs of the Mersenne Twisters. */
final class TwisterBenchmark extends Benchmark {
  private final Mt19937 narrow = new Mt19937(1);
  private final Mt19937_64 wide = new Mt19937_64(1);
  private final UniformRandomProvider commons = RandomSource.MT.create(1);
  private final UniformRandomProvider commonsWide = RandomSource.MT_64.create(1L);
  private final int[] ints;
  private final long[] longs;

  TwisterBenchmark(Setting setting) {
    super(setting);
    ints = new int[size];
    longs = new long[size];
  }

  int[] riffleArray() {
    narrow.nextInts(ints);
    return ints;
  }

  int[] commonsRngArray() {
    for (int i = 0; i < ints.length; i++) {
      ints[i] = commons.nextInt();
    }
    return ints;
  }

  long[] riffleWide() {
    wide.nextLongs(longs);
    return longs;
  }

  long[] commonsRngWide() {
    for (int i = 0; i < longs.length; i++) {
      longs[i] = commonsWide.nextLong();
    }
    return longs;
  }

  int riffleSingle() {
    int sum = 0;
    for (int i = 0; i < size; i++) {
      sum += narrow.nextInt();
    }
    return sum;
  }

  int commonsRngSingle() {
    int sum = 0;
    for (int i = 0; i < size; i++) {
      sum += commons.nextInt();
    }
    return sum;
  }

  int[] bareStores() {
    Arrays.fill(ints, size);
    return ints;
  }
}
