package dev.riffle.sampling;

import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import dev.riffle.random.internal.RandomSource;
import java.util.Arrays;

/**
 * Records the random streams that have shaped a reservoir's sample, so that a merge can refuse a
 * seed that was used twice. A stream is known by its first word. Two samples from one stream keep
 * the same positions, so their merge would not be fair.
 *
 * <p>The reservoir's own stream comes first. Of those that were merged in, only the streams of the
 * largest reservoirs stay, so that neither memory nor time follows the number of merges.
 */
final class MergeHistory {
  private static final int MOST_STREAMS = 1024;

  private long[] streams = {};

  /** The number of values that each stream's reservoir had seen when it was merged in. */
  private long[] mergedSizes = {};

  /** A reservoir calls this just before it draws from its engine. */
  void drawsFrom(RandomSource engine) {
    if (streams.length == 0) {
      add(engine.peek(), 0);
    }
  }

  /**
   * Refuses to merge a sample that shares a stream with this one. The engine is this reservoir's.
   */
  void checkApartFrom(MergeHistory other, RandomSource engine) {
    if (other.streams.length == 0) {
      return;
    }
    // A reservoir that has drawn nothing yet can still move to another stream.
    while (streams.length == 0 && engine.isSplitMix() && other.contains(engine.peek())) {
      engine.leap();
    }
    drawsFrom(engine);
    for (long stream : other.streams) {
      if (contains(stream)) {
        throw new IllegalArgumentException(
            String.format(
                "cannot merge reservoirs that have one seed, or are copies of one (stream %x); give each its own with Randomness.child",
                stream));
      }
    }
  }

  private boolean contains(long stream) {
    for (long known : streams) {
      if (known == stream) {
        return true;
      }
    }
    return false;
  }

  /** Takes in the streams of a reservoir that has seen a number of values. */
  void addAll(MergeHistory other, long seen) {
    for (int i = 0; i < other.streams.length; i++) {
      add(other.streams[i], i == 0 ? seen : other.mergedSizes[i]);
    }
  }

  /**
   * Records a stream. If there is no room, it replaces the stream of the smallest reservoir,
   * provided that one is smaller.
   */
  private void add(long stream, long mergedSize) {
    int index = streams.length;
    if (index < MOST_STREAMS) {
      long[] moreStreams = Arrays.copyOf(streams, index + 1);
      mergedSizes = Arrays.copyOf(mergedSizes, index + 1);
      streams = moreStreams;
    } else {
      index = smallestPart();
      if (mergedSizes[index] >= mergedSize) {
        return;
      }
    }
    streams[index] = stream;
    mergedSizes[index] = mergedSize;
  }

  private int smallestPart() {
    int smallest = 1;
    for (int i = 2; i < streams.length; i++) {
      smallest = mergedSizes[i] < mergedSizes[smallest] ? i : smallest;
    }
    return smallest;
  }

  void save(State state) {
    state.add(streams.length);
    for (int i = 0; i < streams.length; i++) {
      state.add(streams[i]).add(mergedSizes[i]);
    }
  }

  void restore(StateReader in) {
    for (int left = in.nextLength(); left > 0; left--) {
      add(in.nextLong(), in.nextLong());
    }
  }
}
