package dev.riffle.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.CumulativeDistribution;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import dev.riffle.algorithm.Algorithms;
import dev.riffle.container.Deck;
import dev.riffle.container.RandomList;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMixRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs the Java and libGDX calls of docs/porting.md. Each column plays the same turn. */
class PortingPageTest {
  record Mob(int threat) {
    boolean hostile() {
      return threat > 5;
    }
  }

  record Turn(int roll, boolean lucky, Mob any, Mob foe, Mob taken, int left, int card) {}

  private static final List<Mob> MOBS = IntStream.range(1, 10).mapToObj(Mob::new).toList();
  private static final List<Integer> CARDS = IntStream.range(0, 52).boxed().toList();

  private static Turn withTheJdk(long seed) {
    var random = new Random(seed);
    List<Mob> mobs = new ArrayList<>(MOBS);
    List<Integer> cards = new ArrayList<>(CARDS);
    List<Mob> foes = mobs.stream().filter(Mob::hostile).toList();
    Collections.shuffle(cards, random);
    return new Turn(
        1 + random.nextInt(6),
        random.nextDouble() < 0.25,
        mobs.get(random.nextInt(mobs.size())),
        foes.get(random.nextInt(foes.size())),
        mobs.remove(random.nextInt(mobs.size())),
        mobs.size(),
        cards.remove(0));
  }

  private static Turn withLibGdx(long seed) {
    var dice = new SplitMixRandom(seed);
    MathUtils.random = dice;
    Array<Mob> mobs = Array.with(MOBS.toArray(Mob[]::new));
    Array<Integer> cards = Array.with(CARDS.toArray(Integer[]::new));
    var distribution = new CumulativeDistribution<Mob>();
    MOBS.stream().filter(Mob::hostile).forEach(mob -> distribution.add(mob, mob.threat()));
    distribution.generateNormalized();
    cards.shuffle();
    return new Turn(
        MathUtils.random(1, 6),
        MathUtils.randomBoolean(0.25f),
        mobs.random(),
        distribution.value(),
        mobs.removeIndex(MathUtils.random(mobs.size - 1)),
        mobs.size,
        cards.pop());
  }

  private static Turn withRiffle(long seed) {
    var dice = new SplitMixRandom(seed);
    List<Mob> mobs = MOBS;
    var pool = new RandomList<>(mobs, Randomness.from(dice.child("pool")));
    var deck = new Deck<>(CARDS, Randomness.from(dice.child("deck")));
    deck.shuffle();
    assertThat(Algorithms.pickByWeight(mobs, Mob::threat, dice)).isIn(MOBS);
    return new Turn(
        dice.nextInt(1, 7),
        dice.nextDouble() < 0.25,
        Algorithms.pick(mobs, dice),
        Algorithms.pickWhere(mobs, Mob::hostile, dice).orElseThrow(),
        pool.draw(),
        pool.size(),
        deck.draw());
  }

  @Test
  void eachColumnPlaysALegalTurnThatItsSeedReplays() {
    for (long seed = 0; seed < 100; seed++) {
      List<Turn> turns = List.of(withTheJdk(seed), withLibGdx(seed), withRiffle(seed));
      assertThat(turns).containsExactly(withTheJdk(seed), withLibGdx(seed), withRiffle(seed));
      for (Turn turn : turns) {
        assertThat(turn.roll()).isBetween(1, 6);
        assertThat(turn.foe().hostile()).isTrue();
        assertThat(turn.left()).isEqualTo(MOBS.size() - 1);
      }
    }
  }
}
