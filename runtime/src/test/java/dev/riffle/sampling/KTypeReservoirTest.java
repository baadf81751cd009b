package dev.riffle.sampling;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.algorithm.KTypeAlgorithms;
import dev.riffle.iterator.KTypeSpans;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Mt19937;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.SplitMixRandom;
import dev.riffle.testing.Fuse;
import dev.riffle.testing.KTypeFixture;
import dev.riffle.testing.Serial;
import dev.riffle.testing.Serializer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openjdk.jol.info.GraphLayout;

@Template
class KTypeReservoirTest<KType> extends KTypeFixture<KType> {
  private KTypeReservoir<KType> filled(int size, Randomness randomness, int from, int to) {
    KTypeReservoir<KType> reservoir = new KTypeReservoir<>(size, randomness);
    IntStream.range(from, to).forEach(n -> reservoir.put(value(n)));
    return reservoir;
  }

  private KTypeReservoir<KType> filled(int size, long seed, int from, int to) {
    return filled(size, Randomness.seeded(seed).child(from), from, to);
  }

  /** A text that is made of the sample in its order, and the count. */
  private String outcome(KTypeReservoir<KType> reservoir) {
    return reservoir.toString();
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "1, 9, 9", "2, 7, 42", "3, 3, 6", "3, 6, 120", "9, 4, 24", "2, 25, 600"})
  void everyOrderedSampleIsEquallyLikelyAfterSinglePuts(int size, int count, int outcomes) {
    assertUniform(outcomes, seed -> outcome(filled(size, seed, 0, count)));
  }

  @Test
  void bulkPutsGiveWhatSinglePutsDo() {
    for (int seed = 0; seed < 200; seed++) {
      KTypeReservoir<KType> bulk = filled(seed % 7, seed, 0, 0);
      bulk.putAll(upTo(3));
      KTypeAlgorithms.copy(KTypeSpans.of(upTo(300)).slice(3, 300), bulk);
      KTypeAlgorithms.fillN(bulk, 200, value(-1));
      KTypeReservoir<KType> single = filled(seed % 7, seed, 0, 300);
      IntStream.range(0, 200).forEach(i -> single.put(value(-1)));
      assertEquals(outcome(single), outcome(bulk));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 5, 0",
    "5, 0, 0",
    "1, 6, 0",
    "6, 1, 0",
    "1, 0, 4",
    "1, 1, 5",
    "3, 4, 9",
    "12, 2, 2"
  })
  void everyOrderedSampleIsEquallyLikelyAfterAMergeAndMorePuts(int first, int second, int later) {
    int count = first + second + later;
    assertUniform(
        count * (count - 1),
        100 * count * count,
        seed -> {
          KTypeReservoir<KType> reservoir = filled(2, Randomness.seeded(seed), 0, first);
          reservoir.merge(filled(2, seed, first, first + second));
          IntStream.range(first + second, count).forEach(n -> reservoir.put(value(n)));
          return outcome(reservoir);
        });
  }

  @Test
  void countsPastTheRangeOfAnIntAndStaysFair() {
    assertUniform(
        16,
        seed -> {
          KTypeReservoir<KType> reservoir = filled(2, seed, 0, 0);
          IntStream.range(0, 4).forEach(n -> reservoir.putRepeated(value(n), Integer.MAX_VALUE));
          assertEquals(4L * Integer.MAX_VALUE, reservoir.seen());
          return outcome(reservoir);
        });
  }

  @Test
  void refusedCallNamesTheValueAndChangesNothing() {
    KTypeReservoir<KType> reservoir = filled(3, 1, 0, 9);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> filled(-4, 1, 0, 0))
        .withMessageContaining("-4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> reservoir.merge(filled(5, 2, 0, 9)))
        .withMessageContaining("of 5 into one of 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> reservoir.merge(reservoir))
        .withMessageContaining("itself");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> reservoir.putRepeated(value(1), -2))
        .withMessageContaining("-2");
    IntStream.range(9, 99).forEach(n -> reservoir.put(value(n)));
    assertEquals(outcome(filled(3, 1, 0, 99)), outcome(reservoir));
  }

  @Test
  void failingGeneratorChangesNothing() {
    var fuse = new Fuse();
    KTypeReservoir<KType> reservoir = filled(3, Randomness.from(fuse.generator(1)), 0, 2);
    for (Runnable change :
        List.<Runnable>of(
            () -> reservoir.put(value(2)),
            () -> reservoir.putAll(upTo(50)),
            () -> reservoir.merge(filled(3, 1, 0, 9)))) {
      String before = outcome(reservoir);
      for (int step = 0; fuse.blowsAt(step, change); step++) {
        assertEquals(before, outcome(reservoir));
      }
      assertThat(outcome(reservoir)).isNotEqualTo(before);
    }
  }

  @Test
  void memoryFollowsWhatIsHeld() {
    assertThat(GraphLayout.parseInstance(filled(Integer.MAX_VALUE, 1, 0, 5)).totalSize())
        .isLessThan(1000);
  }

  @Test
  void storedCopyGoesOnAsTheOriginalDoes() throws Exception {
    KTypeReservoir<KType> original = filled(3, 1, 0, 9);
    List<KTypeReservoir<KType>> copies = new ArrayList<>(List.of(Serial.copy(original), original));
    Serializer.KRYOS.forEach(kryo -> copies.add(kryo.copy(original)));
    copies.forEach(copy -> copy.putAll(upTo(99)));
    assertThat(copies.stream().map(this::outcome).distinct().count()).isOne();
    Serial.assertTruncationIsRefused(original);
    assertEquals(
        Arrays.toString(array(7, 7)) + " of 3", Serial.fixture("v1/KTypeReservoir").toString());
  }

  @Test
  void storedFormHoldsNoEngineUnlessOneWasGiven() {
    List<Object> reservoirs = List.of(filled(3, 1, 0, 9), new KTypeWeightedReservoir<KType>(3));
    for (Object reservoir : reservoirs) {
      assertThat(new String(Serial.write(Serial.copy(reservoir)), StandardCharsets.ISO_8859_1))
          .contains("dev.riffle.sampling")
          .doesNotContain("dev.riffle.random");
    }
  }

  @Test
  void partsOfOneStreamAreNotMerged() throws Exception {
    KTypeReservoir<KType> zero = new KTypeReservoir<>(2, Randomness.seeded(1));
    List<Callable<Object>> twins =
        List.of(
            () -> new KTypeReservoir<KType>(2, Randomness.seeded(1)),
            () -> new KTypeReservoir<KType>(2, Randomness.from(new Mt19937(1))),
            () -> new KTypeReservoir<KType>(2, Randomness.from(new SplitMixRandom(1))),
            () -> Serial.copy(zero),
            () -> Serializer.KRYO_AS_IN_SPARK.copy(zero));
    for (Callable<Object> twin : twins) {
      KTypeReservoir<KType> whole = new KTypeReservoir<>(2, Randomness.seeded(1));
      whole.merge(withFive(twin.call()));
      KTypeReservoir<KType> stored = Serial.copy(whole);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> stored.merge(withFive(twin.call())))
          .withMessageContaining("child");
      assertThat(stored).hasToString(whole.toString());
    }
    Randomness shared = Randomness.from(new SplitMix64(1));
    KTypeReservoir<KType> first = withFive(new KTypeReservoir<KType>(2, shared));
    first.merge(withFive(new KTypeReservoir<KType>(2, shared)));
    assertThat(first.seen()).isEqualTo(10);
  }

  @Test
  void manyMergesKeepOnlyTheSeedsOfTheLargestParts() {
    KTypeReservoir<KType> whole = filled(3, Randomness.seeded(-1), 0, 3);
    KTypeWeightedReservoir<KType> weighted = new KTypeWeightedReservoir<>(3, Randomness.seeded(-1));
    List<Integer> bytes = new ArrayList<>();
    for (int seed = 0; seed < 3000; seed++) {
      int count = seed == 2000 ? 9 : 3;
      whole.merge(filled(3, Randomness.seeded(seed), 0, count));
      weighted.merge(weightedPart(seed, count));
      if (seed == 1100 || seed == 2999) {
        bytes.add(Serial.write(List.of(whole, weighted)).length);
      }
    }
    assertThat(bytes.get(1)).isLessThan(bytes.get(0) + 100).isLessThan(35_000);
    for (int seed : new int[] {-1, 1022, 2000}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Serial.copy(whole).merge(filled(3, Randomness.seeded(seed), 0, 3)));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Serial.copy(weighted).merge(weightedPart(seed, 3)));
    }
  }

  private KTypeWeightedReservoir<KType> weightedPart(int seed, int count) {
    KTypeWeightedReservoir<KType> part = new KTypeWeightedReservoir<>(3, Randomness.seeded(seed));
    part.putAll(upTo(count));
    return part;
  }

  @SuppressWarnings("unchecked")
  private KTypeReservoir<KType> withFive(Object empty) {
    KTypeReservoir<KType> reservoir = (KTypeReservoir<KType>) empty;
    reservoir.putAll(upTo(5));
    return reservoir;
  }

  @Test
  void formWithALineageOpens() throws Exception {
    assertThat(Serial.fixture("v3/KTypeReservoir"))
        .hasToString(Arrays.toString(array(7, 7)) + " of 3");
  }
}
