package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.api.RandomCollection;
import dev.riffle.api.SlotMap;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.Fields;
import dev.riffle.testing.Serial;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Reading a container writes none of its fields, so readers need no lock. */
@ParameterizedClass
@MethodSource(Subject.IN_BOTH_MODES)
class ReadsWriteNothingTest<E> {
  private final Subject<E> subject;
  private final Object container;
  private final RandomCollection<E> values;

  ReadsWriteNothingTest(Subject<E> subject) {
    this.subject = subject;
    container = subject.raw(Randomness.seeded(1), IntStream.range(0, 500).toArray());
    values = subject.view(container);
  }

  @Test
  void readsChangeNoFieldAfterAddsOrDraws() {
    for (int draws : new int[] {0, 400}) {
      IntStream.range(0, draws).forEach(i -> values.draw());
      List<Object> before = Fields.of(container);
      assertThat(subject.elements(-5, 500).stream().filter(values::contains)).hasSize(500 - draws);
      assertThat(values.contains(values.pick(new SplitMix64(1)))).isTrue();
      assertThat(container.toString()).hasSizeGreaterThan(100);
      Object copy = Serial.copy(container);
      assertThat(container).isEqualTo(copy).hasSameHashCodeAs(copy);
      if (!subject.isOnIteration()) {
        assertThat(subject.order(values)).hasSize(500 - draws);
        subject.waysOfLooking().forEach(way -> assertThat(way.apply(values)).isNotNull());
      }
      if (copy instanceof SlotMap.OfInt map) {
        assertThat(map.handles().map(((SlotMap.OfInt) container)::get)).hasSize(500 - draws);
      }
      assertThat(Fields.of(container).equals(before)).isTrue();
    }
  }

  @Test
  void sampleChangesOnlyTheGenerator() {
    List<Object> before = Fields.of(container);
    assertThat(values.sample(30)).hasSize(30);
    assertThat(values.sample(400)).hasSize(400);
    List<Object> after = Fields.of(container);
    assertThat(after).hasSameSizeAs(before);
    assertThat(
            IntStream.range(0, after.size())
                .filter(i -> !Objects.equals(after.get(i), before.get(i))))
        .as("the generator's state, and the word that it made ahead")
        .hasSize(2);
  }
}
