package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.ListFeature;
import dev.riffle.random.Mt19937;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.SplitMixRandom;
import dev.riffle.testing.Fields;
import dev.riffle.testing.Fuse;
import dev.riffle.testing.Serial;
import dev.riffle.testing.Serializer;
import dev.riffle.testing.Suites;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DeckTest {
  static Stream<LongFunction<Randomness>> sources() {
    return Stream.of(
        Randomness::seeded,
        seed -> Randomness.from(new SplitMixRandom(seed)),
        seed -> Randomness.from(new Mt19937(seed)));
  }

  private static List<Integer> range(int from, int to) {
    return new ArrayList<>(IntStream.range(from, to).boxed().toList());
  }

  private static Deck<Integer> deck(int size) {
    return new Deck<>(range(0, size), Randomness.seeded(1));
  }

  @Test
  void keepsTheContractOfAList() {
    Suites.assertPasses(
        ListTestSuiteBuilder.using(
                new TestStringListGenerator() {
                  @Override
                  protected List<String> create(String[] elements) {
                    return new Deck<>(Arrays.asList(elements));
                  }
                })
            .named("Deck")
            .withFeatures(
                CollectionSize.ANY,
                ListFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_QUERIES,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                CollectionFeature.SERIALIZABLE)
            .createTestSuite());
  }

  @Test
  void indexZeroIsTheTop() {
    Deck<Integer> deck = deck(8);
    assertThat(List.of(deck.peek(), deck.draw(), deck.drawBottom())).containsExactly(0, 0, 7);
    deck.peek(2).clear();
    assertThat(deck.peek(2)).containsExactly(1, 2).isEqualTo(deck.draw(2));
    deck.putOnTop(-1);
    deck.add(9);
    assertThat(deck.drawUpTo(2)).containsExactly(-1, 3);
    assertThat(deck.drawUpTo(9)).containsExactly(4, 5, 6, 9);
    assertThat(deck.drawUpTo(9, new ArrayList<>())).isEmpty();
    List<Consumer<Deck<Integer>>> takers =
        List.of(Deck::peek, Deck::draw, Deck::drawBottom, Deck::random);
    takers.forEach(take -> assertThrows(NoSuchElementException.class, () -> take.accept(deck)));
  }

  @Test
  void discardsComeInOnlyWhenTheDeckRunsOut() {
    Deck<Integer> deck = deck(4);
    Collection<Integer> discards = new LinkedHashSet<>(range(4, 9));
    assertThat(deck.draw(4, discards)).containsExactly(0, 1, 2, 3);
    assertThat(discards).hasSize(5);
    deck.add(0);
    List<Integer> hand = deck.draw(3, discards);
    assertThat(discards).isEmpty();
    assertThat(hand).hasSize(3).startsWith(0);
    assertThat(deck.drawUpTo(99, new Deck<>(hand))).containsExactlyInAnyOrder(0, 4, 5, 6, 7, 8);
  }

  @ParameterizedTest
  @MethodSource("sources")
  void everyVerbIsFair(LongFunction<Randomness> source) {
    LongFunction<Deck<Integer>> four = seed -> new Deck<>(range(0, 4), source.apply(seed));
    assertUniform(24, seed -> Deck.shuffled(range(0, 4), source.apply(seed)));
    assertUniform(4, seed -> four.apply(seed).pick());
    assertUniform(
        6,
        seed -> {
          Deck<Integer> deck = new Deck<>(range(0, 5), source.apply(seed));
          deck.shuffle(1, 4);
          assertThat(deck).startsWith(0).endsWith(4);
          return deck;
        });
    assertUniform(
        5 * 6,
        seed -> {
          Deck<Integer> deck = four.apply(seed);
          deck.putAnywhere(8);
          deck.putAnywhere(9);
          assertThat(deck).containsSubsequence(0, 1, 2, 3);
          return deck;
        });
    assertUniform(
        6,
        seed -> {
          Deck<Integer> deck = four.apply(seed);
          return List.of(deck.draw(5, range(4, 7)), deck);
        });
  }

  /** A shuffle that repeated the one before it would favour some orders. */
  @Test
  void copyIsFairWithAnySeedAndUnrelatedToItsOriginal() {
    assertUniform(
        6,
        seed -> {
          Deck<Integer> deck = Deck.shuffled(range(0, 3), Randomness.seeded(seed)).copy(seed);
          deck.shuffle();
          return deck;
        });
    assertUniform(
        6,
        seed -> {
          Deck<Integer> deck = deck(3).copy(seed);
          deck.shuffle();
          deck = Serial.copy(deck).copy(seed);
          deck.shuffle();
          return deck;
        });
    Deck<Integer> original = deck(3);
    assertUniform(
        27, trial -> List.of(original.copy().pick(), original.copy().pick(), original.pick()));
    assertEquals(play(new Deck<>(range(0, 9)).copy(5)), play(new Deck<>(range(0, 9)).copy(5)));
    assertThat(original.copy()).isEqualTo(original);
  }

  /** Makes calls of every kind, and returns all that they gave. */
  private static List<Object> play(Deck<Integer> deck) {
    List<Object> seen = new ArrayList<>();
    List<Integer> discards = new ArrayList<>();
    for (int turn = 0; turn < 12; turn++) {
      deck.putAnywhere(100 + turn);
      seen.add(deck.pick());
      deck.shuffle(0, deck.size() / 2);
      discards.addAll(deck.drawUpTo(4, discards));
      seen.add(List.of(List.copyOf(discards), deck.copy(7).drawUpTo(3, range(0, 9))));
      seen.add(deck.copy().drawUpTo(30, range(0, 9)));
    }
    deck.addAll(discards);
    return seen;
  }

  @ParameterizedTest
  @MethodSource("sources")
  void snapshotAndSaveGoOnAsTheOriginalInEitherMode(LongFunction<Randomness> source) {
    Deck<Integer> deck = Deck.shuffled(range(0, 9), source.apply(1));
    Deck<Integer> untouched = Deck.shuffled(range(0, 9), source.apply(1).onIteration());
    assertEquals(play(untouched), play(deck));
    List<Object> ofSnapshot = play(deck.snapshot());
    List<Object> ofSave = play(Serial.copy(deck));
    assertThat(play(deck)).isEqualTo(ofSnapshot).isEqualTo(ofSave).isEqualTo(play(untouched));
  }

  @Test
  void snapshotKeepsAnUnseededDecksStateAndNeedsAnEngineOfRiffles() {
    Deck<Integer> unseeded = Deck.shuffled(range(0, 9));
    Deck<Integer> saved = Serial.copy(unseeded);
    assertEquals(unseeded, saved);
    assertThat(play(unseeded.snapshot())).isEqualTo(play(unseeded)).isNotEqualTo(play(saved));
    var engine = new SplitMix64(1);
    Deck<Integer> deck = Deck.shuffled(range(0, 9), Randomness.from(engine));
    assertEquals(play(deck.copy(Randomness.from(engine.copy()).onIteration())), play(deck));
    assertThatIllegalStateException()
        .isThrownBy(new Deck<>(Randomness.from(new Random(1)))::snapshot)
        .withMessageContaining("java.util.Random");
  }

  @Test
  void refusedCallChangesNeitherPileNorAnyLaterShuffle() {
    Deck<Integer> deck = deck(3);
    List<Integer> discards = range(3, 5);
    List<Runnable> badArguments =
        List.of(
            () -> deck.draw(4),
            () -> deck.peek(4),
            () -> deck.draw(-1),
            () -> deck.drawUpTo(-1),
            () -> deck.draw(-1, discards),
            () -> deck.drawUpTo(-1, discards),
            () -> deck.draw(1, deck),
            () -> deck.drawUpTo(1, deck),
            () -> deck.draw(4, deck.subList(1, 3)));
    badArguments.forEach(call -> assertThrows(IllegalArgumentException.class, call::run));
    List<Object> before = Fields.of(deck);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> deck.draw(6, discards))
        .withMessage("cannot draw 6 of 5 elements");
    assertThrows(UnsupportedOperationException.class, () -> deck.draw(4, List.of(7, 8)));
    assertThrows(IndexOutOfBoundsException.class, () -> deck.shuffle(2, 4));
    assertThrows(IndexOutOfBoundsException.class, () -> deck.shuffle(2, 1));
    List<Integer> withNull = new ArrayList<>(Arrays.asList(7, null));
    List<Runnable> nulls =
        List.of(
            () -> deck.draw(4, withNull),
            () -> deck.addAll(withNull),
            () -> deck.putAnywhere(null),
            () -> deck.putOnTop(null),
            () -> deck.replaceAll(n -> n == 2 ? null : -n));
    nulls.forEach(call -> assertThrows(NullPointerException.class, call::run));
    assertEquals(before, Fields.of(deck));
    assertThat(List.of(deck, discards, withNull)).hasToString("[[0, 1, 2], [3, 4], [7, null]]");
    assertEquals(play(deck(3)), play(deck));
  }

  @Test
  void failingGeneratorOrCallbackChangesNeitherPile() {
    var fuse = new Fuse();
    List<BiConsumer<Deck<Integer>, List<Integer>>> calls =
        List.of(
            (deck, discards) -> deck.shuffle(),
            (deck, discards) -> deck.shuffle(3, 17),
            (deck, discards) -> deck.putAnywhere(99),
            (deck, discards) -> deck.draw(25, discards),
            (deck, discards) -> deck.removeIf(n -> fuse.pass(n) % 2 == 0),
            (deck, discards) -> deck.replaceAll(n -> -fuse.pass(n)),
            (deck, discards) -> deck.sort((a, b) -> fuse.pass(b) - a));
    for (var call : calls) {
      Deck<Integer> deck = new Deck<>(range(0, 20), Randomness.from(fuse.generator(1)));
      List<Integer> discards = range(20, 40);
      int step = 0;
      while (fuse.blowsAt(step++, () -> call.accept(deck, discards))) {
        assertEquals(List.of(range(0, 20), range(20, 40)), List.of(deck, discards));
      }
      assertThat(step).isGreaterThan(1);
      assertThat(deck).isNotEqualTo(range(0, 20));
    }
  }

  @Test
  void shuffleEndsIteratorsAndALookDoesNot() {
    Deck<Integer> deck = deck(5);
    Iterator<Integer> cards = deck.iterator();
    assertThat(List.of(deck.pick(), deck.peek(2), deck.snapshot(), deck.copy(), deck.draw(0)))
        .hasSize(5);
    assertThat(cards.next()).isZero();
    deck.shuffle(0, 2);
    assertThrows(ConcurrentModificationException.class, cards::next);
    assertThrows(ConcurrentModificationException.class, () -> deck.removeIf(deck::add));
  }

  @Test
  void bothEndsTakeConstantTime() {
    Deck<Integer> deck = deck(1_000_000);
    deck.putAnywhere(-1);
    deck.remove(Integer.valueOf(-1));
    // Moving all the cards at each step would copy 10^12 of them.
    assertTimeoutPreemptively(
        Duration.ofSeconds(20),
        () -> {
          IntStream.range(0, 1_000_000).forEach(i -> deck.add(deck.draw()));
          IntStream.range(0, 1_000_000).forEach(i -> deck.putOnTop(deck.drawBottom()));
          deck.removeIf(n -> n % 2 == 1);
          deck.subList(2, 499_999).clear();
        });
    assertThat(deck).containsExactly(0, 2, 999_998);
  }

  @Test
  void drawnCardsAreLetGo() {
    Deck<String> deck = new Deck<>(List.of("a", "b", "c", "d", "e", "f"));
    deck.draw();
    deck.drawBottom();
    deck.draw(1);
    deck.remove("d");
    List<Object> reachable = Fields.of(deck);
    assertThat(
            Stream.of("a", "b", "c", "d", "e", "f")
                .filter(card -> reachable.contains(System.identityHashCode(card))))
        .containsExactly("c", "e");
  }

  @Test
  void otherSerializersKeepTheOrderAndDamageIsRefused() {
    Deck<String> deck = Deck.shuffled(List.of("a", "b", "c", "d"), Randomness.seeded(1));
    for (Serializer serializer : Serializer.values()) {
      if (serializer != Serializer.KRYO_WITH_OBJENESIS_ALONE) {
        assertThat(serializer.copy(deck)).isEqualTo(deck).isInstanceOf(Deck.class);
      }
    }
    Serial.assertTruncationIsRefused(deck);
  }
}
