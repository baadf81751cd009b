package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.RandomCollection;
import dev.riffle.iterator.IntOutputs;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.Allocation;
import dev.riffle.testing.Fairness;
import java.time.Duration;
import java.util.PrimitiveIterator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jol.info.GraphLayout;

/** What containers keep in memory, and what they allocate on the way. */
class FootprintTest {
  private static final int SIZE = 100_000;

  private static double bytesEach(Subject<?> subject, int size) {
    Object container = subject.raw(Randomness.seeded(1), IntStream.range(0, size).toArray());
    subject.view(container).trimToSize();
    return (double) GraphLayout.parseInstance(container).totalSize() / size;
  }

  @ParameterizedTest
  @CsvSource({
    "IntRandomList, 4",
    "LongRandomList, 8",
    "DoubleRandomList, 8",
    "ParticleRandomList, 20"
  })
  void listHoldsNothingButItsValues(String name, double bytes) {
    Subject<?> subject =
        Subject.all().stream().filter(s -> s.name().equals(name)).findFirst().orElseThrow();
    assertThat(bytesEach(subject, SIZE)).isCloseTo(bytes, within(0.02));
  }

  @ParameterizedTest
  @MethodSource(Subject.ALL)
  void tenTimesTheElementsTakeAboutTenTimesTheMemory(Subject<?> subject) {
    assertThat(bytesEach(subject, 30_000) / bytesEach(subject, 3000)).isBetween(0.7, 1.4);
  }

  static Stream<RandomCollection.OfInt> intContainers() {
    return Subject.inBothModes()
        .map(subject -> subject.raw(Randomness.seeded(1)))
        .filter(RandomCollection.OfInt.class::isInstance)
        .map(RandomCollection.OfInt.class::cast);
  }

  @Tag(Allocation.TAG)
  @ParameterizedTest
  @MethodSource("intContainers")
  void addPickDrawAndForEachAllocateNothingPerElement(RandomCollection.OfInt values) {
    var sum = new AtomicLong();
    Runnable round =
        () -> {
          for (int i = 0; i < SIZE; i++) {
            values.add(1000 + i);
            sum.addAndGet(values.pick());
          }
          values.forEachInt(sum::addAndGet);
          while (!values.isEmpty()) {
            sum.addAndGet(values.draw());
          }
        };
    long bytes = Allocation.whenWarm(round);
    values.addAll(IntStream.range(0, SIZE).toArray());
    assertThat(bytes).isLessThan(2000 + Subject.bytesOfAnOrder(values));
  }

  @Tag(Allocation.TAG)
  @ParameterizedTest
  @MethodSource("intContainers")
  void manyPicksOfIntsAllocateOnlyTheirResult(RandomCollection.OfInt values) {
    values.addAll(IntStream.range(0, 1000).toArray());
    assertThat(Allocation.whenWarm(() -> values.pick(SIZE))).isLessThan(4L * SIZE + 20_000);
  }

  @Tag(Allocation.TAG)
  @Test
  void emplaceAndForEachRowMakeNoObjects() {
    var particles = new ParticleRandomList(Randomness.seeded(1));
    var sum = new AtomicLong();
    Runnable round =
        () -> {
          particles.clear();
          for (int i = 0; i < SIZE; i++) {
            particles.emplace(i, 1.5, 3.0);
          }
          particles.forEachRow((id, x, y) -> sum.addAndGet(id));
        };
    assertThat(Allocation.whenWarm(round)).isLessThan(2000);
    assertThat(sum).hasValue((long) SIZE * (SIZE - 1));
  }

  @Tag(Allocation.TAG)
  @ParameterizedTest
  @MethodSource("intContainers")
  void firstElementAndSmallSamplesCostNoCopy(RandomCollection.OfInt values) {
    values.addAll(IntStream.range(0, SIZE).toArray());
    Runnable glance =
        () -> {
          PrimitiveIterator.OfInt iterator = values.iterator();
          iterator.nextInt();
          iterator.remove();
          values.sample(3);
        };
    assertThat(Allocation.whenWarm(glance)).isLessThan(4000);
  }

  @Tag(Allocation.TAG)
  @ParameterizedTest
  @MethodSource("intContainers")
  void reservingALittleAtATimeReallocatesRarely(RandomCollection.OfInt values) {
    int reallocations = 0;
    for (int round = 0; round < SIZE; round++) {
      Runnable step =
          () -> {
            values.ensureCapacity(values.size() + 3);
            for (int i = 0; i < 3; i++) {
              values.add(values.size());
            }
          };
      reallocations += Allocation.of(step) > 0 ? 1 : 0;
    }
    assertThat(reallocations).isBetween(1, 60);
  }

  @ParameterizedTest
  @MethodSource("intContainers")
  void containerThatWasLargeStaysFairAndCheap(RandomCollection.OfInt values) {
    values.addAll(IntStream.range(0, 1_000_000).toArray());
    values.removeIf(value -> value >= 3);
    // Work in proportion to the former size would take minutes.
    assertTimeoutPreemptively(
        Duration.ofSeconds(30),
        () ->
            Fairness.assertUniform(
                3,
                300_000,
                trial -> {
                  int drawn = values.draw();
                  values.add(drawn);
                  return drawn;
                }));
  }

  @ParameterizedTest
  @MethodSource(Subject.IN_BOTH_MODES)
  <E> void removedElementsAreReleased(Subject<E> subject) {
    Object container = subject.raw(Randomness.seeded(1), 0, 1, 2, 3, 4, 5, 5);
    RandomCollection<E> values = subject.view(container);
    values.remove(subject.element(0));
    values.removeIf(value -> subject.number(value) == 1);
    values.draw();
    assertThat(strings(container)).isLessThanOrEqualTo(values.size());
    values.clear();
    assertThat(strings(container)).isZero();
  }

  private static int strings(Object root) {
    return (int) GraphLayout.parseInstance(root).getClassCounts().count(String.class);
  }

  @Test
  void setOfManyRepeatsTakesRoomForTheResult() {
    var set = new IntRandomSet(Randomness.seeded(1));
    set.addAll(new SplitMix64(1).ints(500_000, 1, 7).toArray());
    IntAlgorithms.copy(new int[500_000], IntOutputs.inserter(set));
    assertThat(GraphLayout.parseInstance(set).totalSize()).isLessThan(1000);
  }

  @ParameterizedTest
  @CsvSource({"IntRandomSet, 16.1", "IntRandomSlotMap, 16.1", "IntWeightedBag, 26.8"})
  void partsTakeTheDocumentedBytes(String name, double bytes) {
    Subject<?> subject =
        Subject.all().stream().filter(s -> s.name().equals(name)).findFirst().orElseThrow();
    assertThat(bytesEach(subject, SIZE)).isLessThan(bytes);
  }
}
