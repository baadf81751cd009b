package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.riffle.api.RandomCollection;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Many picks in a call, and picks among the elements that pass a test. */
@ParameterizedClass
@MethodSource(Subject.IN_BOTH_MODES)
class RepeatedAndFilteredPicksTest<E> {
  private final Subject<E> subject;

  RepeatedAndFilteredPicksTest(Subject<E> subject) {
    this.subject = subject;
  }

  @Test
  void picksOfOneCallAreIndependent() {
    RandomCollection<E> values = subject.range(1, 3);
    assertUniform(27, 700, trial -> values.pick(3));
    assertUniform(27, 700, trial -> values.pick(41).subList(38, 41));
    assertThat(subject.with(1).pick(0)).isEmpty();
    assertThrows(NoSuchElementException.class, () -> subject.with(1).pick(1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> values.pick(-2))
        .withMessageContaining("-2");
  }

  /** With 3 of 40 passing, over a quarter of the searches end in a scan. */
  @Test
  void filteredPickIsUniformAndTestsNoElementTwice() {
    RandomCollection<E> values = subject.range(1, 40);
    assertUniform(
        3, 600, trial -> values.pickWhere(value -> subject.number(value) < 3).orElseThrow());
    List<E> tested = new ArrayList<>();
    assertThat(values.pickWhere(value -> !tested.add(value))).isEmpty();
    assertThat(tested).containsExactlyInAnyOrderElementsOf(values);
    assertThat(subject.with(1).drawWhere(value -> true)).isEmpty();
  }

  @Test
  void filteredDrawLeavesTheOthersUniformEvenIfTheTestHasState() {
    assertUniform(
        2 * 6,
        900,
        seed -> {
          RandomCollection<E> values = subject.range(seed, 4);
          boolean[] found = {false};
          Optional<E> drawn =
              values.drawWhere(
                  value -> subject.number(value) < 2 && !found[0] && (found[0] = true));
          return List.of(drawn, subject.order(values));
        });
  }

  @Test
  void testThatThrowsOrChangesTheContainerLeavesItValid() {
    assumeFalse(subject.name().contains("RandomMap"), "a plain map has no filtered verbs");
    RandomCollection<E> values = subject.range(1, 5);
    assertThrows(
        ArithmeticException.class,
        () ->
            values.drawWhere(
                value -> {
                  throw new ArithmeticException();
                }));
    assertThrows(
        ConcurrentModificationException.class,
        () -> values.drawWhere(value -> values.add(subject.element(5))));
    assertThat(values).containsExactlyInAnyOrderElementsOf(subject.elements(0, 6));
  }
}
