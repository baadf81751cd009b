package dev.riffle.benchmarks;

import dev.riffle.algorithm.Algorithms;
import dev.riffle.container.Deck;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * One-off choices from a list that a game holds, and a deck, beside what it writes with the JDK.
 */
final class HeldBenchmark extends Benchmark {
  private record Prize(int id, double odds) {}

  private static final int TIMES = 1000;

  private final List<Prize> held = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private final Random plain = new Random(1);
  private final Deck<Prize> deck;
  private int otherPicks;

  HeldBenchmark(Setting setting) {
    super(setting);
    for (int id = 0; id < size; id++) {
      held.add(new Prize(id, Math.exp(6 * random.nextDouble())));
    }
    deck = Deck.shuffled(held, randomness);
  }

  long rifflePick() {
    long sum = 0;
    for (int i = 0; i < TIMES; i++) {
      sum += Algorithms.pick(held, engine).id();
    }
    return sum;
  }

  long jdkPick() {
    long sum = 0;
    for (int i = 0; i < TIMES; i++) {
      sum += held.get(random.nextInt(held.size())).id();
    }
    return sum;
  }

  long riffleWeighted() {
    long sum = 0;
    for (int i = 0; i < TIMES; i++) {
      sum += Algorithms.pickByWeight(held, Prize::odds, engine).id();
    }
    return sum;
  }

  /** Once a program has used three weight functions, the JIT inlines none of them. */
  long riffleAmongOthers() {
    for (; otherPicks < 10 * TIMES; otherPicks++) {
      add(Algorithms.pickByWeight(held, prize -> 1, engine).id());
      add(Algorithms.pickByWeight(held, Prize::id, engine).id());
    }
    return riffleWeighted();
  }

  long jdkWeighted() {
    long sum = 0;
    for (int i = 0; i < TIMES; i++) {
      sum += held.get(scan(held, totalOf(held))).id();
    }
    return sum;
  }

  private static double totalOf(List<Prize> prizes) {
    double total = 0;
    for (Prize prize : prizes) {
      total += prize.odds();
    }
    return total;
  }

  private int scan(List<Prize> prizes, double total) {
    double rest = random.nextDouble() * total;
    int index = 0;
    for (; index < prizes.size() - 1; index++) {
      rest -= prizes.get(index).odds();
      if (rest < 0) {
        break;
      }
    }
    return index;
  }

  long riffleThree() {
    long sum = 0;
    for (int i = 0; i < TIMES; i++) {
      sum += Algorithms.sampleByWeight(held, Prize::odds, 3, engine).get(2).id();
    }
    return sum;
  }

  long jdkThree() {
    long sum = 0;
    for (int i = 0; i < TIMES; i++) {
      List<Prize> rest = new ArrayList<>(held);
      List<Prize> drawn = new ArrayList<>(3);
      double total = totalOf(rest);
      for (int draw = 0; draw < 3; draw++) {
        drawn.add(rest.remove(scan(rest, total)));
        total -= drawn.get(draw).odds();
      }
      sum += drawn.get(2).id();
    }
    return sum;
  }

  /** A search plays out one possible future: it copies the deck, shuffles it, and draws half. */
  long rifflePlayOut() {
    long sum = 0;
    for (int i = 0; i < TIMES; i++) {
      Deck<Prize> future = deck.copy();
      future.shuffle();
      for (int draw = 0; draw < size / 2; draw++) {
        sum += future.draw().id();
      }
    }
    return sum;
  }

  long jdkPlayOut() {
    long sum = 0;
    for (int i = 0; i < TIMES; i++) {
      List<Prize> future = new ArrayList<>(held);
      Collections.shuffle(future, plain);
      for (int draw = 0; draw < size / 2; draw++) {
        sum += future.remove(future.size() - 1).id();
      }
    }
    return sum;
  }
}
