package dev.riffle.sampling;

import dev.riffle.internal.SerialInput;
import dev.riffle.internal.SerialOutput;
import dev.riffle.internal.Sizes;
import dev.riffle.random.SplitMix64;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.random.RandomGenerator;

/**
 * The random streams that have shaped a sample, each known by its first word. Two samples from one
 * stream keep the same positions, so their merge would not be fair.
 */
final class Lineage {
  /** Takes a SplitMix64 far beyond what any reservoir draws. */
  private static final long LEAP = (1L << 56) + 1;

  private final Set<Long> streams = new HashSet<>();

  /** Is told just before a reservoir draws from its engine. */
  void drawsFrom(RandomGenerator engine) {
    if (streams.isEmpty()) {
      streams.add(firstWord(engine));
    }
  }

  private static long firstWord(RandomGenerator engine) {
    return (engine instanceof SplitMix64 own ? own.copy() : engine).nextLong();
  }

  /** Refuses to merge a sample that shares a stream with this one, which has that engine. */
  void checkApartFrom(Lineage other, RandomGenerator engine) {
    if (other.streams.isEmpty()) {
      return;
    }
    // A reservoir that has drawn nothing yet can still get out of the way.
    while (streams.isEmpty()
        && engine instanceof SplitMix64 own
        && other.streams.contains(firstWord(own))) {
      own.discard(LEAP);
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

  void write(SerialOutput out) throws IOException {
    out.writeInt(streams.size());
    for (long stream : new TreeSet<>(streams)) {
      out.writeLong(stream);
    }
  }

  /** Version 1 of the form has no streams. */
  void read(SerialInput in) throws IOException {
    for (int left = in.version() == 1 ? 0 : Sizes.checkCount(in.readInt()); left > 0; left--) {
      streams.add(in.readLong());
    }
  }
}
