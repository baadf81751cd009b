package dev.riffle.samples.manual;

import dev.riffle.algorithm.Algorithms;
import dev.riffle.container.Deck;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMixRandom;
import java.util.List;

public class Cards {
  record Mob(String name, int threat) {}

  public static void main(String[] args) {
    var dice = new SplitMixRandom(42);
    List<Mob> mobs = List.of(new Mob("rat", 1), new Mob("wolf", 2), new Mob("ogre", 7));
    System.out.println("any mob: " + Algorithms.pick(mobs, dice).name());
    System.out.println("by threat: " + Algorithms.pickByWeight(mobs, Mob::threat, dice).name());

    var deck = Deck.shuffled(List.of("ace", "king", "queen", "jack"), Randomness.from(dice));
    System.out.println("hand: " + deck.draw(2));
    System.out.println("coming next: " + deck.peek());
  }
}
