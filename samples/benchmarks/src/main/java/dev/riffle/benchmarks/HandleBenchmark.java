package dev.riffle.benchmarks;

import dev.riffle.api.SlotMap;
import dev.riffle.container.IntRandomSlotMap;
import java.util.stream.IntStream;

/** Reads elements by their handles; or erases them, and inserts others. */
final class HandleBenchmark extends Benchmark {
  private final SlotMap.OfInt map = new IntRandomSlotMap(randomness);
  private final DenseSlotMap dense;
  private final long[] handles;
  private final long[] denseHandles;

  HandleBenchmark(Setting setting) {
    super(setting);
    dense = new DenseSlotMap(size);
    handles = IntStream.range(0, size).mapToLong(map::insert).toArray();
    denseHandles = IntStream.range(0, size).mapToLong(dense::insert).toArray();
  }

  long riffleGet() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += map.get(handles[inputs.below(size)]);
    }
    return sum;
  }

  long denseSlotMapGet() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += dense.get(denseHandles[inputs.below(size)]);
    }
    return sum;
  }

  long riffleChurn() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      int n = inputs.below(size);
      sum += map.erase(handles[n]);
      handles[n] = map.insert(i);
    }
    return sum;
  }

  long denseSlotMapChurn() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      int n = inputs.below(size);
      sum += dense.erase(denseHandles[n]);
      denseHandles[n] = dense.insert(i);
    }
    return sum;
  }
}
