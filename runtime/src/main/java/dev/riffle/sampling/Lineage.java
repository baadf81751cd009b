package dev.riffle.sampling;

import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import dev.riffle.random.internal.RandomSource;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * The random streams that have shaped a sample, each known by its first word. Two samples from one
 * stream keep the same positions, so their merge would not be fair.
 */
final class Lineage {
  private final Set<Long> streams = new HashSet<>();

  /** Is told just before a reservoir draws from its engine. */
  void drawsFrom(RandomSource engine) {
    if (streams.isEmpty()) {
      streams.add(engine.peek());
    }
  }

  /** Refuses to merge a sample that shares a stream with this one, which has that engine. */
  void checkApartFrom(Lineage other, RandomSource engine) {
    if (other.streams.isEmpty()) {
      return;
    }
    // A reservoir that has drawn nothing yet can still get out of the way.
    while (streams.isEmpty() && engine.isSplitMix() && other.streams.contains(engine.peek())) {
      engine.leap();
    }
    drawsFrom(engine);
    for (long stream : other.streams) {
      if (streams.contains(stream)) {
        throw new IllegalArgumentException(
            "cannot merge reservoirs that have one seed, or are copies of one (stream %x); give each its own with Randomness.child"
                .formatted(stream));
      }
    }
  }

  void addAll(Lineage other) {
    streams.addAll(other.streams);
  }

  void save(State state) {
    state.add(streams.size());
    for (long stream : new TreeSet<>(streams)) {
      state.add(stream);
    }
  }

  void restore(StateReader in) {
    for (long stream : in.nextList()) {
      streams.add(stream);
    }
  }
}
