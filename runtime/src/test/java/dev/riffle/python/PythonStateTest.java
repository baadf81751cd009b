package dev.riffle.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riffle.random.Mt19937;
import dev.riffle.testing.Allocation;
import dev.riffle.testing.Serial;
import dev.riffle.testing.Serializer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PythonStateTest {
  /** A generator, its copy method, and calls that depend on every part of its state. */
  record Case<T>(T generator, UnaryOperator<T> copy, Function<T, List<?>> use) {
    @SuppressWarnings("unchecked")
    List<?> nextOf(Object other) {
      return use.apply((T) other);
    }

    Object copied() {
      return copy.apply(generator);
    }
  }

  /** Each has been used once, so a normal value or half a word is held over. */
  static Stream<Case<?>> cases() {
    List<Case<?>> cases =
        List.of(
            new Case<>(
                new PythonRandom(1), PythonRandom::copy, r -> List.of(r.gauss(0, 1), r.random())),
            new Case<>(
                new NumpyRandomState(1),
                NumpyRandomState::copy,
                r -> List.of(r.standardNormal(1)[0], r.random())),
            new Case<>(
                NumpyGenerator.defaultRng(1),
                NumpyGenerator::copy,
                r -> List.of(r.integers(0, 1 << 30), r.random(), r.spawn(1))),
            new Case<>(new Pcg64(1), Pcg64::copy, r -> List.of(r.nextLong())),
            new Case<>(new NumpySeedSequence(1), NumpySeedSequence::copy, s -> s.spawn(2)));
    cases.forEach(subject -> subject.nextOf(subject.generator()));
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void copiesAndStoredFormsGoOnAlike(Case<?> subject) throws Exception {
    Object original = subject.generator();
    List<Object> twins = new ArrayList<>(List.of(subject.copied(), Serial.copy(original)));
    twins.add(Serial.fixture("v3/" + original.getClass().getSimpleName()));
    for (Serializer serializer : Serializer.values()) {
      twins.add(serializer.copy(original));
    }
    assertThat(twins)
        .allSatisfy(twin -> assertThat(twin).isEqualTo(original).hasSameHashCodeAs(original));
    List<?> next = subject.nextOf(original);
    for (Object twin : twins) {
      assertThat(twin).isNotEqualTo(original);
      assertThat(subject.nextOf(twin)).isEqualTo(next);
    }
    Serial.assertTruncationIsRefused(original);
  }

  @Test
  void whatWasSharedIsSharedAfterReading() {
    var seeds = new NumpySeedSequence(7);
    var engine = new Pcg64(seeds);
    List<Object> read = Serial.copy(List.of(seeds, engine, NumpyGenerator.defaultRng(engine)));
    var generator = (NumpyGenerator) read.get(2);
    generator.random();
    generator.spawn(1);
    engine.nextLong();
    assertThat(((Pcg64) read.get(1)).nextLong()).isEqualTo(engine.nextLong());
    assertThat(((NumpySeedSequence) read.get(0)).spawn(1)).containsExactly(seeds.spawn(2).get(1));
  }

  @Test
  void advanceDropsTheHalfThatIsHeldOver() {
    var engine = new Pcg64(3);
    var generator = NumpyGenerator.defaultRng(engine);
    long first = generator.integers(0, 1L << 32);
    engine.advance(-1);
    assertThat(generator.integers(0, 1L << 32)).isEqualTo(first);
  }

  @Test
  void aJumpedEngineHasChildrenOfItsOwn() {
    var engine = new Pcg64(3);
    assertThat(NumpyGenerator.defaultRng(engine.jumped()).spawn(1))
        .isEqualTo(NumpyGenerator.defaultRng(engine.jumped()).spawn(1))
        .isNotEqualTo(NumpyGenerator.defaultRng(engine).spawn(1));
  }

  @Test
  void badStateTextIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> PythonRandom.fromJson("- 1 2 3"));
    assertThatIllegalArgumentException().isThrownBy(() -> NumpySeedSequence.fromJson("0 1 2"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Pcg64.fromJson("1 2 3 4 -1;0 1 2 3 4"))
        .withMessageContaining("1 2 3 4 -1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NumpyGenerator.fromJson("Philox;1"))
        .withMessageContaining("Philox");
  }

  @Test
  void memoryFollowsTheResult() {
    var python = new PythonRandom(1);
    var numpy = NumpyGenerator.defaultRng(1);
    assertThat(Allocation.whenWarm(() -> python.sampleRange(1_000_000_000_000_000L, 5)))
        .isLessThan(2000);
    assertThat(Allocation.whenWarm(() -> numpy.choice(2_000_000_000, 5, false))).isLessThan(2000);
  }

  @Test
  @SuppressWarnings("JdkObsolete")
  void listsMayBeLinkedAndHoldNull() {
    List<String> names = Arrays.asList("a", null, "c", "d", "e");
    var linked = new LinkedList<>(names);
    assertThat(new PythonRandom(1).sample(linked, 5))
        .isEqualTo(new PythonRandom(1).sample(names, 5));
    new PythonRandom(1).shuffle(linked);
    new PythonRandom(1).shuffle(names);
    assertThat(linked).containsExactlyElementsOf(names).containsExactly("c", "d", "e", "a", null);
  }

  @Test
  void refusalsThatOnlyJavaHasDrawNothing() {
    var random = new PythonRandom(1);
    assertThatThrownBy(() -> random.shuffle(List.of(1, 2)))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> random.getrandbits(64))
        .withMessageContaining("64");
    assertThatIllegalArgumentException().isThrownBy(() -> random.expovariate(0));
    assertThatIllegalArgumentException().isThrownBy(() -> random.choices(List.of(), 1));
    assertThat(random).isEqualTo(new PythonRandom(1));
  }

  @Test
  void theMethodsOfRandomGeneratorArePythons() {
    var random = new PythonRandom(5);
    var twin = random.copy();
    assertThat(random.nextInt()).isEqualTo((int) twin.getrandbits(32));
    assertThat(random.nextLong()).isEqualTo(twin.getrandbits(32) | twin.getrandbits(32) << 32);
    assertThat(random.nextDouble()).isEqualTo(twin.random());
    assertThat(random.nextGaussian(2, 3)).isEqualTo(twin.gauss(2, 3));
    assertThat(random.nextExponential()).isEqualTo(twin.expovariate(1));
  }

  /** The first output in the authors' mt19937ar.out. */
  @Test
  void aKeySeedsTheTwisterAsItsAuthorsDo() {
    assertThat(Mt19937.fromKey(0x123, 0x234, 0x345, 0x456).nextUnsigned()).isEqualTo(1067595299);
  }
}
