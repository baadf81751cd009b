package dev.riffle.container;

import dev.riffle.internal.Sizes;
import dev.riffle.random.Randomness;
import dev.riffle.random.internal.Engines;
import dev.riffle.sampling.Reservoir;
import java.util.List;

/**
 * Makes the reservoirs of one collector. Those that are open at once get unrelated streams, and a
 * collector that is used again starts from the first stream again.
 */
final class SamplingParts<E> {
  private final int size;
  private final Randomness randomness;
  private int open;
  private long made;

  SamplingParts(int size, Randomness randomness) {
    this.size = Sizes.check(size, Integer.MAX_VALUE);
    this.randomness =
        randomness.generator().map(Engines::shared).map(Randomness::from).orElse(randomness);
  }

  synchronized Reservoir<E> start() {
    made = open++ == 0 ? 0 : made + 1;
    boolean own = made > 0 && randomness.seed().isPresent();
    return new Reservoir<>(size, own ? randomness.child(made) : randomness);
  }

  Reservoir<E> merge(Reservoir<E> first, Reservoir<E> second) {
    close();
    first.merge(second);
    return first;
  }

  List<E> finish(Reservoir<E> reservoir) {
    close();
    return reservoir.toList();
  }

  private synchronized void close() {
    open--;
  }
}
