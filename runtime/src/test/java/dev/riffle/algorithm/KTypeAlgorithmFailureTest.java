package dev.riffle.algorithm;

import static dev.riffle.api.ExecutionPolicy.SEQUENTIAL;
import static dev.riffle.processor.template.Specialization.OBJECT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.api.BufferedOutput;
import dev.riffle.api.ExecutionPolicy;
import dev.riffle.api.OrderedSequence;
import dev.riffle.api.OutputIterator;
import dev.riffle.iterator.KTypeOutputs;
import dev.riffle.iterator.KTypeSpans;
import dev.riffle.iterator.Spans;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Dialect;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.Fuse;
import dev.riffle.testing.KTypeFixture;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever fails, and whenever, an algorithm neither loses nor doubles an element. */
@Template
class KTypeAlgorithmFailureTest<KType> extends KTypeFixture<KType> {
  private final Fuse fuse = new Fuse();

  private List<Integer> sorted(KType[] values) {
    return numbers(values).stream().sorted().toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 40, 300})
  void shuffleWithAFailingEngineLeavesAPermutation(int size) {
    List<Consumer<KType[]>> shuffles =
        List.of(
            values -> KTypeAlgorithms.shuffle(values, fuse.generator(1)),
            values -> KTypeAlgorithms.shuffle(KTypeSpans.of(values).reversed(), fuse.generator(1)),
            values -> KTypeAlgorithms.shuffle(values, fuse.generator(1), Dialect.LIBCXX));
    for (Consumer<KType[]> shuffle : shuffles) {
      KType[] values = upTo(size);
      int step = 0;
      while (fuse.blowsAt(step++, () -> shuffle.accept(values))) {
        assertEquals(numbers(upTo(size)), sorted(values));
      }
      assertThat(step).isGreaterThan(1);
    }
  }

  @Test
  void failingOutputHasAllThatCameBeforeAndNothingTwice() {
    List<Consumer<OutputIterator<KType>>> writes =
        List.of(
            out -> KTypeAlgorithms.copy(upTo(9), out),
            out -> KTypeAlgorithms.reverseCopy(array(8, 7, 6, 5, 4, 3, 2, 1, 0), out),
            out -> KTypeAlgorithms.transform(upTo(9), out, value -> value),
            out -> KTypeAlgorithms.sample(upTo(9), out, 9, new SplitMix64(1)),
            out -> {
              try (BufferedOutput<KType> buffer = KTypeOutputs.buffered(out, 4)) {
                KTypeAlgorithms.copy(upTo(9), buffer);
              }
            });
    for (Consumer<OutputIterator<KType>> write : writes) {
      for (int step = 0; step < 9; step++) {
        List<Integer> seen = new ArrayList<>();
        OutputIterator<KType> out = value -> seen.add(fuse.pass(number(value)));
        assertThat(fuse.blowsAt(step, () -> write.accept(out))).isTrue();
        assertEquals(numbers(upTo(step)), seen);
      }
    }
  }

  @Test
  void failingFunctionAddsNothingToASequence() {
    KType[] source = upTo(20_000);
    for (ExecutionPolicy policy : List.of(SEQUENTIAL, ExecutionPolicy.PARALLEL)) {
      for (int step : new int[] {0, 1, 5000, 19_999}) {
        OrderedSequence<KType> target = sequence(1, 2);
        OutputIterator<KType> out = KTypeOutputs.inserter(target, 1);
        assertThat(
                fuse.blowsAt(
                    step,
                    () ->
                        KTypeAlgorithms.transform(
                            policy, source, out, value -> source[fuse.pass(0)])))
            .isTrue();
        assertEquals(List.of(1, 2), numbers(target));
      }
    }
  }

  @Only(OBJECT)
  @Test
  void listThatRefusesASetIsLeftAsItWas() {
    List<Integer> list =
        new ArrayList<>(List.of(0, 1, 2, 3, 4, 5)) {
          private static final long serialVersionUID = 1;

          @Override
          public Integer set(int index, Integer value) {
            return super.set(index, fuse.pass(value));
          }
        };
    for (Runnable change :
        List.<Runnable>of(
            () -> Algorithms.shuffle(list, new SplitMix64(1)),
            () -> Algorithms.shuffle(Spans.of(list), new SplitMix64(1)),
            () -> Algorithms.reverse(Spans.of(list)))) {
      for (int step = 0; step < 6; step++) {
        assertThat(fuse.blowsAt(step, change)).isTrue();
        assertThat(list).containsExactly(0, 1, 2, 3, 4, 5);
      }
    }
  }
}
