package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.api.RandomCollection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Runs random sequences of operations on a container and on a JDK collection. */
class ModelTest {
  enum Action {
    ADD,
    ADD_ALL,
    REMOVE,
    REMOVE_IF,
    REMOVE_ALL,
    ITERATOR_REMOVE,
    DRAW,
    RESHUFFLE,
    TRIM,
    CLEAR
  }

  record Step(Action action, int number) {}

  @Provide
  Arbitrary<List<Step>> steps() {
    return Combinators.combine(Arbitraries.of(Action.class), Arbitraries.integers().between(-1, 40))
        .as(Step::new)
        .list()
        .ofMaxSize(120);
  }

  @Property(seed = "1", tries = 100)
  void agreesWithAJdkCollection(@ForAll("steps") List<Step> steps, @ForAll long seed) {
    Subject.inBothModes().forEach(subject -> run(subject, steps, seed));
  }

  private static <E> void run(Subject<E> subject, List<Step> steps, long seed) {
    RandomCollection<E> actual = subject.with(seed);
    Collection<E> model = subject.isSet() ? new HashSet<>() : new ArrayList<>();
    for (Step step : steps) {
      int n = step.number();
      E value = subject.element(n);
      Predicate<E> test = v -> subject.number(v) % 7 == n % 7;
      Function<Collection<E>, Boolean> operation =
          switch (step.action()) {
            case ADD -> values -> values.add(value);
            case ADD_ALL -> values -> values.addAll(subject.elements(n / 2, n));
            case REMOVE -> values -> values.remove(value);
            case REMOVE_IF -> values -> values.removeIf(test);
            case REMOVE_ALL -> values -> values.removeAll(subject.elements(n, n + 3));
            case ITERATOR_REMOVE ->
                values ->
                    com.google.common.collect.Iterators.removeIf(values.iterator(), test::test);
            case DRAW -> {
              assertThat(model.isEmpty() || model.remove(actual.draw())).isTrue();
              yield Collection::isEmpty;
            }
            case RESHUFFLE -> {
              actual.reshuffle();
              yield Collection::isEmpty;
            }
            case TRIM -> {
              actual.trimToSize();
              yield Collection::isEmpty;
            }
            case CLEAR ->
                values -> {
                  if (n < 8) {
                    values.clear();
                  }
                  return values.isEmpty();
                };
          };
      assertThat(operation.apply(actual))
          .as("%s: %s", subject, step)
          .isEqualTo(operation.apply(model));
      assertThat(subject.sorted(actual))
          .as("%s: %s", subject, step)
          .isEqualTo(subject.sorted(model));
      assertThat(actual.containsAll(model)).isTrue();
      assertThat(actual.contains(value)).isEqualTo(model.contains(value));
    }
  }
}
