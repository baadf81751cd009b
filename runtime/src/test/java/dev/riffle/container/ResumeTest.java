package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.riffle.api.RandomCollection;
import dev.riffle.api.WeightedCollection;
import dev.riffle.api.WeightedMapping;
import dev.riffle.container.storage.Parts;
import dev.riffle.random.Mt19937;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.Fairness;
import dev.riffle.testing.Fields;
import dev.riffle.testing.Jvm;
import dev.riffle.testing.Serial;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After any history, a stored or copied container has the future of its original. */
class ResumeTest {
  private static final List<LongFunction<Randomness>> SOURCES =
      List.of(
          Randomness::seeded,
          seed -> Randomness.from(new SplitMix64(seed)),
          seed -> Randomness.from(new Mt19937(seed)),
          seed -> Randomness.from(new Random(seed)));

  /** Makes random calls, and returns all that they gave. */
  private static <E> List<Object> play(Subject<E> subject, Object container, long seed, int steps) {
    var random = new SplitMix64(seed);
    RandomCollection<E> values = subject.view(container);
    List<Object> seen = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      E value = subject.element(1 + random.nextInt(60));
      switch (values.size() < 4 ? 0 : random.nextInt(18)) {
        case 0, 1 -> seen.add(values.add(value));
        case 2 ->
            values.addAll(subject.elements(random.nextInt(60), 60).stream().limit(6).toList());
        case 3 -> seen.add(values.draw());
        case 4 -> seen.add(values.draw(2));
        case 5 -> seen.add(values.sample(3));
        case 6 -> seen.add(values.remove(value));
        case 7 -> values.removeIf(each -> subject.number(each) % 11 == 0);
        case 8 -> seen.add(removeSecond(values.iterator()));
        case 9 -> values.trimToSize();
        case 10 -> values.ensureCapacity(random.nextInt(200));
        case 11 ->
            seen.add(List.of(subject.order(values), container.toString(), values.copy().pick()));
        case 14 -> seen.add(values.pick(random.nextInt(200)));
        case 15 -> seen.add(values.drawWhere(each -> subject.number(each) % 9 == 0));
        case 12 -> values.reshuffle();
        case 13 -> reweight(Subject.boxed(container), 1 + 8 * random.nextDouble());
        default ->
            seen.add(IntStream.range(0, random.nextInt(500)).mapToObj(i -> values.pick()).toList());
      }
      seen.add(handles(container));
    }
    return seen;
  }

  private static <E> E removeSecond(Iterator<E> each) {
    each.next();
    E second = each.next();
    each.remove();
    return second;
  }

  private static void reweight(Object boxed, double weight) {
    if (boxed instanceof WeightedCollection<?> bag) {
      bag.setWeight(bag.pickHandle(), weight);
    } else if (boxed instanceof WeightedMapping<?> map) {
      Object key = map.pick();
      map.entrySet().stream()
          .filter(entry -> entry.getKey().equals(key))
          .forEach(entry -> entry.setValue(weight));
    }
  }

  private static List<Long> handles(Object container) {
    Parts parts = ((Slots) container).parts();
    return parts.handles == null
        ? List.of()
        : IntStream.range(0, parts.counter.size).mapToObj(parts.handles::at).toList();
  }

  private static <E> Object withHistory(Subject<E> subject, Randomness source, int seed) {
    Object container = subject.raw(source);
    play(subject, container, seed, new SplitMix64(seed).nextInt(60));
    if (seed % 2 == 0 && !subject.view(container).isEmpty()) {
      // This ends on either side of the pick that builds an alias table.
      IntStream.range(0, 100 + 150 * (seed % 5)).forEach(i -> subject.view(container).pick());
    }
    return container;
  }

  @ParameterizedTest
  @MethodSource(Subject.IN_BOTH_MODES)
  <E> void storedContainerGoesOnAsItsOriginal(Subject<E> subject) {
    for (int seed = 0; seed < 20; seed++) {
      Object original = withHistory(subject, SOURCES.get(seed / 5).apply(seed), seed);
      Object stored = Serial.copy(original);
      Object untouched = withHistory(subject, SOURCES.get(seed / 5).apply(seed), seed);
      assertThat(play(subject, stored, ~seed, 40))
          .isEqualTo(play(subject, original, ~seed, 40))
          .isEqualTo(play(subject, untouched, ~seed, 40));
    }
  }

  private static Object snapshot(Object container) throws ReflectiveOperationException {
    Method snapshot = container.getClass().getMethod("snapshot");
    assertThat(snapshot.getReturnType()).isEqualTo(container.getClass());
    return snapshot.invoke(container);
  }

  @ParameterizedTest
  @MethodSource(Subject.IN_BOTH_MODES)
  <E> void snapshotGoesOnAsItsOriginalAndChangesNothingThere(Subject<E> subject) throws Exception {
    for (int seed = 0; seed < 8; seed++) {
      Randomness source = seed < 6 ? SOURCES.get(seed / 2).apply(seed) : Randomness.unseeded();
      Object original = withHistory(subject, source, seed);
      List<Object> before = Fields.of(original);
      List<Object> future = play(subject, snapshot(original), ~seed, 40);
      assertThat(Fields.of(original).equals(before)).isTrue();
      assertThat(play(subject, original, ~seed, 40)).isEqualTo(future);
    }
  }

  private static Object copy(Object container, Randomness source)
      throws ReflectiveOperationException {
    Object copy =
        container.getClass().getMethod("copy", Randomness.class).invoke(container, source);
    assertThat(copy).isEqualTo(container).hasSameClassAs(container);
    return copy;
  }

  @ParameterizedTest
  @MethodSource(Subject.IN_BOTH_MODES)
  <E> void copyWithAnEqualGeneratorGoesOnAlike(Subject<E> subject) throws Exception {
    for (int seed = 0; seed < 8; seed++) {
      var engine = new SplitMix64(seed);
      Object original = withHistory(subject, Randomness.from(engine), seed);
      Randomness twin = Randomness.from(engine.copy());
      Object copy = copy(original, subject.isOnIteration() ? twin.onIteration() : twin);
      assertThat(play(subject, copy, ~seed, 40)).isEqualTo(play(subject, original, ~seed, 40));
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ALL)
  <E> void copyIntoTheDefaultModeHidesTheOrderOfInsertion(Subject<E> subject) {
    var original = (Slots) subject.raw(Randomness.seeded(1).onIteration(), 1, 2, 3);
    Fairness.assertUniform(
        6, 600, seed -> subject.order(subject.view(original.duplicate(Randomness.seeded(seed)))));
  }

  @Test
  void unseededContainerKeepsItsStateOutThroughCopiesAndStreams() {
    var list = IntRandomList.of(1, 2, 3);
    for (Slots each : List.of(list, list.copy(), Serial.copy(list))) {
      assertThat(Fields.read(Serial.copy(each).random, "key"))
          .isNotEqualTo(Fields.read(each.random, "key"));
    }
  }

  @Test
  void containersResumeInAnotherJvm(@TempDir Path folder) throws IOException {
    List<Object> all =
        Subject.inBothModes()
            .<Object>map(subject -> withHistory(subject, Randomness.seeded(4), 4))
            .toList();
    Path file = Files.write(folder.resolve("all"), Serial.write(all));
    assertThat(Jvm.run(ResumeTest.class, Map.of("FILE", file.toString()))).isEqualTo(futures(all));
  }

  public static void main(String[] args) throws Exception {
    System.out.println(
        futures((List<?>) Serial.read(Files.readAllBytes(Path.of(System.getenv("FILE"))))));
  }

  private static String futures(List<?> containers) {
    Iterator<?> each = containers.iterator();
    return Subject.inBothModes()
        .map(subject -> play(subject, each.next(), 5, 30).toString().hashCode())
        .toList()
        .toString();
  }

  @Test
  void engineGoesOnFromItsText() {
    var engine = new SplitMix64(-7);
    engine.nextLong();
    assertThat(SplitMix64.fromText("\uFEFF " + engine.toText() + "\r\n")).isEqualTo(engine);
    for (String text : List.of("", "1 2", "1e3", "99999999999999999999")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> SplitMix64.fromText(text))
          .withMessageContaining('"' + text + '"');
    }
  }
}
