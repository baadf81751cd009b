package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;
import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Mt19937;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.Fields;
import dev.riffle.testing.Fuse;
import dev.riffle.testing.KTypeFixture;
import dev.riffle.testing.Serial;
import dev.riffle.testing.Serializer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Template
class KTypeShuffleBagTest<KType> extends KTypeFixture<KType> {
  @Only(OBJECT)
  private KTypeShuffleBag<KType> bag(int size, int gap, Randomness source) {
    return new KTypeShuffleBag<>(Arrays.asList(upTo(size)), gap, source);
  }

  @Only(PRIMITIVES)
  @PrimitiveName("bag")
  @SuppressWarnings("UnusedMethod")
  private KTypeShuffleBag<KType> bagOfPrimitives(int size, int gap, Randomness source) {
    return new KTypeShuffleBag<>(upTo(size), gap, source);
  }

  private List<Integer> take(KTypeShuffleBag<KType> bag, int count) {
    return IntStream.range(0, count).mapToObj(i -> number(bag.next())).toList();
  }

  /** After any first round, a second has (n - g)! (n - g)^g orders. */
  @ParameterizedTest
  @CsvSource({"3, 0, 36", "3, 1, 24", "3, 2, 6", "4, 1, 432", "4, 2, 192"})
  void twoRoundsAreUniformAmongThoseThatTheGapAllows(int size, int gap, int outcomes) {
    assertUniform(outcomes, seed -> take(bag(size, gap, Randomness.seeded(seed)), 2 * size));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void addedItemJoinsTheRoundAtAUniformPlace(int gap) {
    assertUniform(
        3 * 6,
        seed -> {
          KTypeShuffleBag<KType> bag = bag(3, gap, Randomness.seeded(seed));
          int first = number(bag.next());
          bag.add(value(3));
          return List.of(first, take(bag, 3));
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 5})
  void roundsAndGapsHoldThroughAnyChangesAndAfterResuming(int gap) {
    var random = new SplitMix64(gap);
    KTypeShuffleBag<KType> bag =
        bag(6, gap, gap == 1 ? Randomness.from(new Mt19937(1)) : Randomness.seeded(1));
    List<Integer> all = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
    Set<Integer> left = new HashSet<>(all);
    List<Integer> history = new ArrayList<>();
    for (int step = 6; step < 3000; step++) {
      int action = random.nextInt(20);
      if (all.isEmpty() || (action < 2 && all.size() < 9)) {
        bag.add(value(step));
        all.add(step);
        left.add(step);
      } else if (action < 4) {
        int gone = all.remove(random.nextInt(all.size()));
        assertThat(List.of(bag.remove(value(gone)), bag.remove(value(gone))))
            .containsExactly(true, false);
        left.remove(gone);
      } else if (action == 4) {
        bag.refill();
        left.addAll(all);
      } else {
        List<Integer> stored = action == 5 ? take(Serial.copy(bag), 12) : List.of();
        List<Integer> peeked = numbersOfSeveral(bag.peek(Math.max(1, stored.size())));
        List<Integer> turns = take(bag, Math.max(1, stored.size()));
        assertThat(turns.subList(0, stored.size())).isEqualTo(stored);
        assertThat(turns).isEqualTo(peeked);
        for (int turn : turns) {
          left.addAll(left.isEmpty() ? all : List.of());
          assertThat(left.remove(turn)).isTrue();
          assertThat(
                  history.subList(
                      Math.max(0, history.size() - Math.min(gap, all.size() - 1)), history.size()))
              .doesNotContain(turn);
          history.add(turn);
        }
      }
      assertThat(List.of(bag.size(), bag.remaining())).containsExactly(all.size(), left.size());
      assertEquals(all, numbersOfSeveral(bag.items()).stream().sorted().toList());
      assertEquals(left, Set.copyOf(numbersOfSeveral(bag.remainingItems())));
      assertEquals(all.contains(step - 20), bag.contains(value(step - 20)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void lookingChangesNothingAndASnapshotGoesOnAlike(int gap) {
    for (Randomness source : List.of(Randomness.unseeded(), Randomness.from(new Mt19937(1)))) {
      KTypeShuffleBag<KType> bag = bag(5, gap, source);
      take(bag, 7);
      bag.add(value(5));
      List<Object> before = Fields.of(bag);
      List<Integer> future = take(bag.snapshot(), 40);
      assertEquals(future, numbersOfSeveral(bag.peek(40)));
      assertEquals(numbersOfSeveral(bag.items()), numbersOfSeveral(bag.snapshot().items()));
      assertEquals(take(bag.copy(3), 40), take(bag.copy(Randomness.seeded(3)), 40));
      assertEquals(before, Fields.of(bag));
      assertEquals(future, take(bag, 40));
    }
    var engine = new Mt19937(1);
    KTypeShuffleBag<KType> bag = bag(5, gap, Randomness.from(engine));
    assertEquals(take(bag.copy(Randomness.from(engine.copy())), 40), take(bag, 40));
  }

  private static Randomness source(boolean generator, long seed) {
    // Neighbouring seeds give a java.util.Random nearly the same first number.
    return generator
        ? Randomness.from(new Random(new SplitMix64(seed).nextLong()))
        : Randomness.seeded(seed);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void listsOfItemsTellNothingOfWhatIsToCome(boolean generator) {
    assertUniform(
        6 * 6 * 6 * 2,
        seed -> {
          KTypeShuffleBag<KType> bag = bag(3, 0, source(generator, seed));
          Object all = numbersOfSeveral(bag.items());
          Object left = numbersOfSeveral(bag.remainingItems());
          return List.of(
              all, left, take(bag, 1), numbersOfSeveral(bag.remainingItems()), take(bag, 2));
        });
    // Nor does a player learn from one round how to read the next.
    KTypeShuffleBag<KType> bag = bag(3, 0, source(generator, 1));
    assertUniform(
        6 * 6,
        trial -> {
          bag.refill();
          return List.of(numbersOfSeveral(bag.remainingItems()), take(bag, 3));
        });
  }

  @ParameterizedTest
  @CsvSource({"0, false", "0, true", "1, false"})
  void copyHasTheRestOfTheRoundInAnOrderOfItsOwn(int gap, boolean generator) {
    assertUniform(
        3 * 2 * 2 * 2 * 2 * 2,
        seed -> {
          KTypeShuffleBag<KType> bag = bag(3, gap, source(generator, seed));
          return List.of(
              take(bag, 1),
              take(bag.copy(), 2),
              take(bag.copy(seed), 2),
              take(bag.copy(seed).copy(seed), 2),
              take(bag.copy(source(true, ~seed)), 2),
              take(bag, 2));
        });
  }

  @Test
  void copiesOfAnItemJoinTheRoundTogetherOrNotAtAll() {
    assertUniform(
        12,
        seed -> {
          KTypeShuffleBag<KType> bag = bag(2, 0, Randomness.seeded(seed));
          bag.add(value(7), 2);
          return take(bag, 4);
        });
    var fuse = new Fuse();
    KTypeShuffleBag<KType> bag = bag(4, 3, Randomness.from(fuse.generator(1)));
    take(bag, 4);
    bag.remove(value(3));
    bag.remove(value(2));
    bag.refill();
    assertThat(fuse.blowsAt(3, () -> bag.add(value(7), 9))).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bag.add(value(7), -2))
        .withMessageContaining("-2");
    assertThatIllegalArgumentException().isThrownBy(() -> bag.add(value(7), Integer.MAX_VALUE));
    bag.add(value(7), 0);
    assertThat(bag.contains(value(7))).isFalse();
    bag.add(value(7), 3);
    bag.add(value(8), 9);
    assertThat(take(bag, 14).stream().mapToInt(n -> n).sum()).isEqualTo(1 + 3 * 7 + 9 * 8);
    assertThat(bag.remaining()).isZero();
  }

  @Test
  void peekNeedsWhatASnapshotNeeds() {
    KTypeShuffleBag<KType> bag = bag(3, 0, Randomness.from(new Random(1)));
    assertThat(assertThrows(IllegalStateException.class, () -> bag.peek(1)))
        .hasMessageContaining("java.util.Random");
    assertThrows(IllegalStateException.class, bag::snapshot);
    assertThatIllegalArgumentException().isThrownBy(() -> bag.peek(-1)).withMessageContaining("-1");
  }

  @Test
  void addWritesToFewSlotsWhateverTheGap() {
    KTypeShuffleBag<KType> bag = bag(600, 300, Randomness.seeded(1));
    take(bag, 610);
    // The first add of a round makes room for those that follow.
    bag.add(value(600));
    for (int item = 601; item < 620; item++) {
      bag.next();
      long[] before = lastTurns(bag);
      bag.add(value(item));
      long[] after = lastTurns(bag);
      assertThat(IntStream.range(0, after.length).filter(slot -> before[slot] != after[slot]))
          .hasSizeLessThan(3);
    }
  }

  private static long[] lastTurns(Object bag) {
    return ((long[]) Fields.read(Fields.read(bag, "cooldowns"), "last")).clone();
  }

  @Test
  void failingGeneratorLosesNoItemOfTheRound() {
    var fuse = new Fuse();
    KTypeShuffleBag<KType> bag = bag(9, 0, Randomness.from(fuse.generator(1)));
    List<Integer> round = new ArrayList<>(take(bag, 4));
    assertThat(fuse.blowsAt(1, bag::refill)).isTrue();
    round.addAll(take(bag, 5));
    assertThat(round).doesNotHaveDuplicates();
  }

  @Test
  void badInputIsNamed() {
    Randomness seeded = Randomness.seeded(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bag(0, 0, seeded))
        .withMessageContaining("0 items")
        .withMessageNotContaining("gap");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bag(3, 3, seeded))
        .withMessageContaining("gap of 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bag(3, -1, seeded))
        .withMessageContaining("gap of -1");
    KTypeShuffleBag<KType> emptied = bag(1, 0, seeded);
    emptied.remove(value(0));
    assertThrows(NoSuchElementException.class, emptied::next);
  }

  @Test
  void storedFormsOpen() throws Exception {
    KTypeShuffleBag<KType> bag = bag(5, 2, Randomness.seeded(1));
    take(bag, 7);
    Serial.assertTruncationIsRefused(bag);
    assertThat(Serial.fixture("v3/KTypeShuffleBag")).hasToString("KTypeShuffleBag(3 of 5 left)");
    assertThat(take(Serializer.KRYO.copy(bag), 20)).isEqualTo(take(bag, 20));
  }
}
