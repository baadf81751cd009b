package dev.riffle.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.algorithm.Algorithms;
import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.container.Deck;
import dev.riffle.container.ShuffleBag;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMixRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Runs the snippets of docs/picks.md, and that of docs/containers.md on looking ahead. */
class PicksPageTest {
  record Mob(boolean hostile, int threat) {}

  @Test
  void picks() {
    List<Mob> mobs = List.of(new Mob(false, 0), new Mob(false, 1), new Mob(true, 2));

    var dice = new SplitMixRandom(42);
    Mob any = Algorithms.pick(mobs, dice);
    Optional<Mob> foe = Algorithms.pickWhere(mobs, Mob::hostile, dice);
    List<Mob> two = Algorithms.sample(mobs, 2, dice); // from different positions
    Mob target = Algorithms.pickByWeight(mobs, Mob::threat, dice);
    List<Mob> targets = Algorithms.sampleByWeight(mobs, Mob::threat, 2, dice);
    int tier = Algorithms.pickIndex(new int[] {70, 25, 5}, dice); // also double[] or float[]
    int face = IntAlgorithms.pick(new int[] {2, 4, 6}, dice);

    assertThat(mobs).contains(any).containsAll(two);
    assertThat(foe).contains(mobs.get(2));
    assertThat(targets).contains(target).containsExactlyInAnyOrder(mobs.get(1), mobs.get(2));
    assertThat(tier).isBetween(0, 2);
    assertThat(face).isIn(2, 4, 6);
  }

  @Test
  void decks() {
    Deck<Integer> deck = Deck.shuffled(List.of(1, 2, 3, 4, 5, 6, 7), Randomness.seeded(1));
    List<Integer> discards = new ArrayList<>(deck.draw(5));
    List<Integer> hand = deck.draw(5, discards); // the last two, and three of the discards

    assertThat(discards).isEmpty();
    assertThat(deck).hasSize(2).doesNotContainAnyElementsOf(hand);
  }

  record Game(Deck<String> cards, ShuffleBag<String> pieces) {
    static Game start(long seed) {
      Randomness game = Randomness.seeded(seed);
      return new Game(
          Deck.shuffled(List.of("ace", "king", "queen"), game.child("cards")),
          new ShuffleBag<>(List.of("I", "O", "T"), game.child("pieces")));
    }

    Game snapshot() {
      return new Game(cards.snapshot(), pieces.snapshot());
    }
  }

  private static List<String> play(Game game) {
    List<String> seen = new ArrayList<>();
    for (int turn = 0; turn < 10; turn++) {
      game.cards().putAnywhere(game.pieces().next());
      seen.add(game.cards().draw());
    }
    return seen;
  }

  @Test
  void snapshotOfAGameGoesOnAlike() {
    Game game = Game.start(1);
    assertThat(play(game.snapshot())).isEqualTo(play(game)).isNotEqualTo(play(Game.start(2)));
  }
}
