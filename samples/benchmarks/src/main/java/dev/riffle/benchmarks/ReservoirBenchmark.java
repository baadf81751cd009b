package dev.riffle.benchmarks;

import dev.riffle.random.Randomness;
import dev.riffle.sampling.LongReservoir;
import org.apache.datasketches.sampling.ReservoirLongsSketch;

/** Keeps 100 of many longs, which are put one at a time. */
final class ReservoirBenchmark extends Benchmark {
  long[] riffle() {
    var reservoir = new LongReservoir(100, Randomness.seeded(sink++));
    for (int i = 0; i < size; i++) {
      reservoir.put(i);
    }
    return reservoir.toArray();
  }

  ReservoirBenchmark(Setting setting) {
    super(setting);
  }

  long[] dataSketches() {
    ReservoirLongsSketch sketch = ReservoirLongsSketch.newInstance(100);
    for (int i = 0; i < size; i++) {
      sketch.update(i);
    }
    return sketch.getSamples();
  }
}
