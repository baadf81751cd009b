package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.riffle.api.RandomCollection;
import dev.riffle.api.RandomMapping;
import dev.riffle.api.WeightedCollection;
import dev.riffle.api.WeightedMapping;
import dev.riffle.internal.save.Entries;
import dev.riffle.internal.save.Save;
import dev.riffle.python.Pcg64;
import dev.riffle.python.PythonRandom;
import dev.riffle.random.MinstdRand;
import dev.riffle.random.MinstdRand0;
import dev.riffle.random.Mt19937;
import dev.riffle.random.Mt19937_64;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.SplitMixRandom;
import dev.riffle.testing.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Copies, draws of several, and constructors from values. */
class CopyTest {
  @ParameterizedTest
  @MethodSource(Subject.IN_BOTH_MODES)
  <E> void copyHasTheElementsAndModeAndALifeOfItsOwn(Subject<E> subject) {
    RandomCollection<E> original = subject.range(1, 30);
    RandomCollection<E> copy = original.copy();
    assertThat((Object) copy).isEqualTo(original).hasSameClassAs(original);
    assertThat(subject.order(copy).equals(subject.order(original)))
        .isEqualTo(!subject.isOnIteration());
    copy.addAll(subject.elements(30, 60));
    assertThat(subject.elements(0, 60)).allMatch(copy::remove);
    assertThat(original).containsExactlyInAnyOrderElementsOf(subject.elements(0, 30));
    assertThat(subject.range(1, 30).copy().sample(9))
        .isEqualTo(subject.range(1, 30).copy().sample(9));
    assertThat(subject.with(1).copy().add(subject.element(1))).isTrue();
  }

  @ParameterizedTest
  @MethodSource(Subject.IN_BOTH_MODES)
  <E> void copiesDrawIndependentlyOfEachOtherAndOfTheOriginal(Subject<E> subject) {
    RandomCollection<E> original = subject.range(1, 3);
    assertUniform(
        27, trial -> List.of(original.copy().draw(), original.copy().draw(), original.random()));
  }

  @ParameterizedTest
  @MethodSource(Subject.IN_BOTH_MODES)
  <E> void copyWithTheSeedOfItsOriginalDrawsInAFairOrder(Subject<E> subject) {
    assertUniform(
        6,
        seed -> {
          var original = (Slots) subject.raw(Randomness.seeded(seed), 1, 2, 3);
          return drawAll(subject.view(original.duplicate(Randomness.seeded(seed))));
        });
    assertUniform(
        6,
        seed -> {
          Slots copy =
              ((Slots) subject.raw(Randomness.seeded(0))).duplicate(Randomness.seeded(seed));
          subject.elements(1, 4).forEach(subject.view(copy)::add);
          return drawAll(subject.view(copy.duplicate(Randomness.seeded(seed))));
        });
  }

  /** Calls a method through the JDK view of a container, and so through its interface. */
  private static Object call(Object container, Long seed) {
    Object view = Subject.boxed(container);
    if (view instanceof RandomMapping<?, ?> map) {
      return seed == null ? map.snapshot() : map.copy(seed);
    }
    if (view instanceof WeightedMapping<?> map) {
      return seed == null ? map.snapshot() : map.copy(seed);
    }
    var values = (RandomCollection<?>) view;
    return seed == null ? values.snapshot() : values.copy(seed);
  }

  @ParameterizedTest
  @MethodSource(Subject.IN_BOTH_MODES)
  <E> void copyWithASeedKeepsTheModeAndLeavesTheOriginalAlone(Subject<E> subject) {
    Object original = subject.raw(Randomness.unseeded(), IntStream.range(1, 31).toArray());
    List<Object> before = Fields.of(original);
    RandomCollection<E> copy = subject.view(call(original, 5L));
    assertThat(copy.pick(20))
        .isEqualTo(subject.view(call(original, 5L)).pick(20))
        .isNotEqualTo(subject.view(call(original, 6L)).pick(20));
    assertThat(subject.order(copy).equals(subject.order(copy))).isEqualTo(!subject.isOnIteration());
    assertThat(Fields.of(original).equals(before)).isTrue();
    assertThat(subject.view(call(original, null)).draw(9))
        .isEqualTo(subject.view(original).draw(9));
  }

  @Test
  void snapshotCopiesEachOfRifflesEnginesAndNamesAnyOther() {
    for (RandomGenerator engine :
        List.of(
            new SplitMixRandom(1),
            new SplitMix64(1),
            new Mt19937(1),
            new Mt19937_64(1),
            new MinstdRand(1),
            new MinstdRand0(1),
            new PythonRandom(1),
            new Pcg64(1))) {
      var list = new IntRandomList(new int[] {1, 2, 3, 4}, Randomness.from(engine));
      assertThat(list.snapshot().pick(30)).isEqualTo(list.pick(30));
    }
    for (RandomGenerator other :
        List.of(new Random(1), new SplittableRandom(1), ThreadLocalRandom.current())) {
      assertThatIllegalStateException()
          .isThrownBy(new IntRandomList(Randomness.from(other))::snapshot)
          .withMessageContaining(other.getClass().getName());
    }
  }

  /** Opening an edited save shuffles it, with the stream that the same seed must not give again. */
  @Test
  void copyOfAnEditedSaveIsFairWithTheSeedOfThatSave() {
    assertUniform(
        6,
        seed -> {
          Save save = ContainerSaver.INSTANCE.save(new IntRandomList().copy(seed));
          var edited =
              new Save(save.kind(), null, 0, new Entries(new int[] {1, 2, 3}), save.state());
          IntRandomList copy = ((IntRandomList) ContainerSaver.INSTANCE.restore(edited)).copy(seed);
          copy.reshuffle();
          return copy.toString();
        });
  }

  /** Returns the draws of a container of three, whose weights are first made equal. */
  private static <E> List<E> drawAll(RandomCollection<E> values) {
    if (values instanceof WeightedCollection<E> bag) {
      bag.handles().boxed().toList().forEach(handle -> bag.setWeight(handle, 1));
    }
    return List.of(values.draw(), values.draw(), values.draw());
  }

  @ParameterizedTest
  @MethodSource(Subject.IN_BOTH_MODES)
  <E> void drawOfSeveralAndWhatRemainsAreIndependent(Subject<E> subject) {
    assertUniform(
        120,
        seed -> {
          RandomCollection<E> values = subject.range(seed, 5);
          return List.of(values.draw(2), subject.order(values));
        });
    RandomCollection<E> values = subject.range(1, 5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> values.draw(6))
        .withMessage("cannot draw 6 of 5 elements");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> values.sample(-1))
        .withMessage("cannot sample -1 of 5 elements");
    assertThat(values.draw(0)).isEmpty();
    assertThat(values.draw(5)).containsExactlyInAnyOrderElementsOf(subject.elements(0, 5));
  }

  @Test
  void drawBeyondTheWeightsAboveZeroIsRefusedAsADraw() {
    var loot = new WeightedMap<>(Map.of("coins", 1.0, "crown", 0.0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> loot.draw(2))
        .withMessage("cannot draw 2 of 2 elements: only 1 have a weight above 0");
  }

  @Test
  void copyKeepsHandlesAndWeightsAndSharesTheCallersGenerator() {
    var engine = new SplitMix64(1);
    var bag = new TicketWeightedBag(List.of(Ticket.of(1), Ticket.of(2)), Randomness.from(engine));
    long dead = bag.pickHandle();
    bag.erase(dead);
    long live = bag.pickHandle();
    bag.setWeight(live, 7);
    TicketWeightedBag copy = bag.copy();
    SplitMix64 before = engine.copy();
    copy.addAll(List.of(Ticket.of(3), Ticket.of(4)));
    assertThat(engine).isNotEqualTo(before);
    assertThat(copy.containsHandle(dead)).isFalse();
    assertThat(copy.weight(live)).isEqualTo(7);
    assertThat(copy.erase(live)).isEqualTo(bag.get(live));
  }

  @Test
  void constructorsFromValuesTakeTheSeed() {
    int[] ints = IntStream.range(0, 20).toArray();
    List<Integer> boxed = Arrays.stream(ints).boxed().toList();
    Randomness seeded = Randomness.seeded(1);
    assertThat(
            List.of(
                    new IntRandomList(ints, seeded),
                    new IntRandomSet(ints, seeded),
                    new IntRandomSlotMap(ints, seeded),
                    new IntWeightedBag(ints, seeded))
                .toString())
        .isEqualTo(
            List.of(
                    new RandomList<>(boxed, seeded),
                    new RandomSet<>(boxed, seeded),
                    new RandomSlotMap<>(boxed, seeded),
                    new WeightedBag<>(boxed, seeded))
                .toString());
  }
}
