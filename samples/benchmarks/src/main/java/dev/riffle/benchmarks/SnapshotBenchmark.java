package dev.riffle.benchmarks;

import dev.riffle.container.Deck;
import dev.riffle.container.IntWeightedBag;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMixRandom;
import java.util.stream.IntStream;

/** Takes a snapshot, beside a copy of the same container. A snapshot also copies the engine. */
final class SnapshotBenchmark extends Benchmark {
  private final Deck<Integer> deck;
  private final IntWeightedBag bag;

  SnapshotBenchmark(Setting setting) {
    super(setting);
    Randomness dice = Randomness.from(new SplitMixRandom(1));
    deck = Deck.shuffled(IntStream.range(0, size).boxed().toList(), dice);
    bag = new IntWeightedBag(IntStream.range(0, size).toArray(), dice);
  }

  Object riffleDeck() {
    return deck.snapshot();
  }

  Object copyDeck() {
    return deck.copy();
  }

  Object riffleBag() {
    return bag.snapshot();
  }

  Object copyBag() {
    return bag.copy();
  }
}
