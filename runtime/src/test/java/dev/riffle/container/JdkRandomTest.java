package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.api.RandomCollection;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.SplitMixRandom;
import dev.riffle.testing.Allocation;
import dev.riffle.testing.Serial;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A container does with a {@link Random} what it does with any other generator. */
class JdkRandomTest {
  private static final int[] NUMBERS = IntStream.range(0, 200).toArray();

  private static <E> List<Object> play(Subject<E> subject, Object container) {
    RandomCollection<E> values = subject.view(container);
    values.reshuffle();
    return List.of(subject.order(values), values.pick(900), values.sample(40), values.draw());
  }

  @ParameterizedTest
  @MethodSource(Subject.IN_BOTH_MODES)
  <E> void splitMixRandomGivesTheChoicesOfSplitMix64EvenAfterASave(Subject<E> subject) {
    Object ours = subject.raw(Randomness.from(new SplitMixRandom(1)), NUMBERS);
    Object theirs = subject.raw(Randomness.from(new SplitMix64(1)), NUMBERS);
    Object saved = Serial.copy(ours);
    assertThat(play(subject, ours))
        .isEqualTo(play(subject, theirs))
        .isEqualTo(play(subject, saved));
  }

  @ParameterizedTest
  @MethodSource(Subject.ALL)
  <E> void bothOverloadsPickAlike(Subject<E> subject) {
    RandomCollection<E> values = subject.range(1, 50);
    var random = new Random(1);
    RandomGenerator generator = new Random(1);
    for (int i = 0; i < 100; i++) {
      assertThat(values.pick(random)).isEqualTo(values.pick(generator));
    }
  }

  @Tag(Allocation.TAG)
  @Test
  void pickWithTheCallersGeneratorAllocatesNothing() {
    var random = new SplitMixRandom(1);
    var generator = new SplitMix64(1);
    var list = new IntRandomList(NUMBERS, Randomness.seeded(1));
    var bag = new IntWeightedBag(NUMBERS, Randomness.seeded(1));
    Runnable picks =
        () -> {
          for (int i = 0; i < 1000; i++) {
            list.pick(random);
            list.pick(generator);
            bag.pick(random);
            bag.pick(generator);
          }
        };
    assertThat(Allocation.whenWarm(picks)).isZero();
  }
}
