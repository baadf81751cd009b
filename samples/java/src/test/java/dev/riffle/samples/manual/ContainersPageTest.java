package dev.riffle.samples.manual;

import static dev.riffle.container.RandomCollectors.toRandomSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.api.RandomCollection;
import dev.riffle.api.RandomMapping;
import dev.riffle.api.SlotMap;
import dev.riffle.api.WeightedCollection;
import dev.riffle.api.WeightedMapping;
import dev.riffle.container.IntRandomList;
import dev.riffle.container.IntWeightedMap;
import dev.riffle.container.RandomList;
import dev.riffle.container.RandomMap;
import dev.riffle.container.RandomSlotMap;
import dev.riffle.container.ShuffleBag;
import dev.riffle.container.Shuffled;
import dev.riffle.container.WeightedBag;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMixRandom;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs the snippets of docs/containers.md. */
class ContainersPageTest {
  @Test
  void firstLines() {
    RandomCollection.OfInt dice = IntRandomList.of(1, 2, 3, 4, 5, 6); // any of 720 orders
    int roll = dice.pick(); // stays in
    int gone = dice.draw(); // comes out

    assertThat(roll).isBetween(1, 6);
    assertThat(dice.boxed()).hasSize(5).doesNotContain(gone);
  }

  @Test
  void sourcesOfRandomness() {
    var own = new IntRandomList(); // unseeded
    var fixed = new IntRandomList(Randomness.seeded(42));
    var fresh = new IntRandomList(Randomness.seeded(42).onIteration());
    var secret = new IntRandomList(Randomness.from(new SecureRandom()));

    List.of(own, fixed, fresh, secret).forEach(list -> list.addAll(1, 2, 3, 4, 5, 6, 7, 8, 9));
    assertThat(List.of(fixed, fresh, secret)).containsOnly(own);
    assertThat(fixed.toArray()).isEqualTo(fixed.toArray());
    assertThat(fresh.toArray()).isNotEqualTo(fresh.toArray());
  }

  @Test
  void aPickForLootDoesNotShiftTheDice() {
    RandomCollection<String> prizes = RandomList.of("coins", "crown");
    var dice = new SplitMixRandom(42);
    SplitMixRandom loot = dice.child("loot");
    int roll = 1 + dice.nextInt(6);
    String prize = prizes.pick(loot);

    var alone = new SplitMixRandom(42);
    assertThat(roll).isEqualTo(1 + alone.nextInt(6));
    assertThat(dice).isEqualTo(alone);
    assertThat(prize).isIn(prizes);
  }

  @Test
  void childrenDoNotMoveInStep() {
    Randomness game = Randomness.seeded(42);
    var cards = new IntRandomList(game.child("cards"));
    var tiles = new IntRandomList(game.child("tiles"));

    var first = new IntRandomList(game);
    var second = new IntRandomList(game);
    List.of(cards, tiles, first, second).forEach(list -> list.addAll(1, 2, 3, 4, 5, 6, 7, 8, 9));
    assertThat(first.toArray()).isEqualTo(second.toArray());
    assertThat(cards.toArray()).isNotEqualTo(tiles.toArray());
  }

  @Test
  void aBulkAddIsNotTheSameCallAsSingleAdds() {
    int[] values = IntStream.range(0, 40).toArray();
    var together = new IntRandomList(values, Randomness.seeded(1));
    var singly = new IntRandomList(Randomness.seeded(1));
    Arrays.stream(values).forEach(singly::add);
    assertThat(together.toArray()).isNotEqualTo(singly.toArray());
  }

  @Test
  void shuffleBag() {
    var tracks = new ShuffleBag<>(List.of("a", "b", "c", "d"), 2, Randomness.seeded(1));
    String now = tracks.next(); // two other tracks play before this one comes again

    assertThat(tracks.snapshot()).isNotEqualTo(tracks);
    assertThat(List.of(tracks.next(), tracks.next())).doesNotContain(now);
  }

  @Test
  void handles() {
    SlotMap<String> players = new RandomSlotMap<>();
    long ann = players.insert("Ann");
    players.set(ann, "Anna");
    List<String> lines = new ArrayList<>();
    players.forEachEntry((handle, name) -> lines.add(handle + " is " + name));
    players.erase(ann); // containsHandle(ann) is now false for good

    assertThat(lines).containsExactly(ann + " is Anna");
    assertThat(players.containsHandle(ann)).isFalse();
  }

  @Test
  void weights() {
    WeightedCollection<String> loot = new WeightedBag<>();
    loot.add("coins", 70);
    long crown = loot.add("crown", 1);
    loot.setWeight(crown, 30);
    String prize = loot.pick(); // the crown, 3 times in 10

    assertThat(prize).isIn("coins", "crown");
    assertThat(loot.weight(crown) / loot.totalWeight()).isEqualTo(0.3);
  }

  @Test
  void viewsAndCollectors() {
    Map<String, Integer> scores = new TreeMap<>(Map.of("Ann", 3, "Bob", 5));

    Map<String, Integer> hidden = Shuffled.view(scores);
    Set<String> names = scores.keySet().stream().collect(toRandomSet());

    scores.remove("Bob");
    assertThat(hidden).containsOnlyKeys("Ann");
    assertThat(names).containsExactlyInAnyOrder("Ann", "Bob");
  }

  @Test
  void maps() {
    RandomMapping<String, Integer> ages = new RandomMap<>();
    ages.put("Ann", 31);
    ages.put("Bob", 45);
    String someone = ages.pickKey();
    Map.Entry<String, Integer> gone = ages.drawEntry();

    WeightedMapping.OfInt hosts = new IntWeightedMap();
    hosts.put(8080, 3);
    hosts.put(8081, 1);
    int port = hosts.pick(); // 8080, 3 times in 4

    assertThat(someone).isIn("Ann", "Bob");
    assertThat(ages).hasSize(1).doesNotContainKey(gone.getKey());
    assertThat(port).isIn(8080, 8081);
  }
}
