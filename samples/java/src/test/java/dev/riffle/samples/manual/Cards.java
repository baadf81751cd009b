package dev.riffle.samples.manual;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.RandomList;
import dev.riffle.random.Randomness;
import java.util.List;

public class Cards {
  public static void main(String[] args) {
    RandomCollection<String> deck = new RandomList<>(Randomness.seeded(42));
    deck.addAll(List.of("ace", "king", "queen", "jack"));
    System.out.println("shuffled: " + deck);
    System.out.println("drawn: " + deck.draw());
    deck.add("joker");
    System.out.println("still shuffled: " + deck);
  }
}
