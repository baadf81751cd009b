package dev.riffle.container;

import dev.riffle.random.Randomness;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collector;

/**
 * Gives each result of a seeded collector its own random numbers. A collector makes several results
 * in one pass under {@code groupingBy}, and they must not share a seed. A pass ends when every
 * partial result has been merged or finished, and the next pass starts again with the first seed.
 */
final class CollectorStreams {
  private final Randomness randomness;
  private int open;
  private long started;

  CollectorStreams(Randomness randomness) {
    this.randomness = Objects.requireNonNull(randomness, "randomness");
  }

  /** Returns the number of a new partial result within its pass. */
  synchronized long start() {
    started = open++ == 0 ? 0 : started + 1;
    return started;
  }

  synchronized void end() {
    open--;
  }

  Randomness sourceOf(long partial) {
    return partial > 0 && randomness.seed().isPresent() ? randomness.child(partial) : randomness;
  }

  private record Partial<A>(long number, A buffer) {}

  /**
   * Returns a collector that gathers as another does, and then makes its result. Merged partial
   * results keep the lowest number, so the one result of a parallel stream has the source of a
   * sequential one.
   */
  <T, A, B, R> Collector<T, ?, R> finishing(
      Collector<T, A, B> gather, BiFunction<B, Randomness, R> finish) {
    var accumulator = gather.accumulator();
    return Collector.<T, Partial<A>, R>of(
        () -> new Partial<>(start(), gather.supplier().get()),
        (partial, element) -> accumulator.accept(partial.buffer, element),
        (first, second) -> {
          end();
          return new Partial<>(
              Math.min(first.number, second.number),
              gather.combiner().apply(first.buffer, second.buffer));
        },
        partial -> {
          end();
          return finish.apply(gather.finisher().apply(partial.buffer), sourceOf(partial.number));
        });
  }
}
