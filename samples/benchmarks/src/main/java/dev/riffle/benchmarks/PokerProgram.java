package dev.riffle.benchmarks;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Deals hands of seven cards from a full deck, and counts the flushes. */
final class PokerProgram extends Benchmark {
  private static final int HAND = 7;

  /** Four bits count the cards of each suit. They start at 3, so a fifth card sets the top one. */
  private static final int NO_CARDS = 0x3333;

  private final Random random = new Random(1);
  private final int[] array = IntStream.range(0, size).toArray();
  private final List<Integer> list = new ArrayList<>(IntStream.of(array).boxed().toList());
  private final RandomCollection.OfInt deck = new IntRandomList(array, randomness);

  PokerProgram(Setting setting) {
    super(setting);
  }

  private static int count(int suits, int card) {
    return suits + (1 << (4 * (card & 3)));
  }

  private static int flushes(int suits) {
    return Integer.bitCount(suits & 0x8888);
  }

  long riffle() {
    long flushes = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      int suits = NO_CARDS;
      for (int card : deck.sample(HAND)) {
        suits = count(suits, card);
      }
      flushes += flushes(suits);
    }
    return flushes;
  }

  long plain() {
    long flushes = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      int suits = NO_CARDS;
      for (int k = 0; k < HAND; k++) {
        Collections.swap(list, k, k + random.nextInt(size - k));
        suits = count(suits, list.get(k));
      }
      flushes += flushes(suits);
    }
    return flushes;
  }

  long tuned(CommonsRng rng) {
    long flushes = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      int suits = NO_CARDS;
      for (int k = 0; k < HAND; k++) {
        int at = k + rng.source.nextInt(size - k);
        int card = array[at];
        array[at] = array[k];
        array[k] = card;
        suits = count(suits, card);
      }
      flushes += flushes(suits);
    }
    return flushes;
  }
}
