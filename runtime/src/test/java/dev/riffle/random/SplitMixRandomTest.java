package dev.riffle.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.riffle.testing.Fairness;
import dev.riffle.testing.Serial;
import dev.riffle.testing.Serializer;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

class SplitMixRandomTest {
  private static byte[] bytes(RandomGenerator generator, int count) {
    byte[] bytes = new byte[count];
    generator.nextBytes(bytes);
    return bytes;
  }

  @Test
  void wordsAreThoseOfTheJdksSplitMix() {
    var theirs = new SplittableRandom(42);
    assertThat(new SplitMixRandom(42).longs(100).toArray())
        .isEqualTo(LongStream.generate(theirs::nextLong).limit(100).toArray());
  }

  @Test
  void singleValuesAreThoseOfSplitMix64() {
    List<Function<RandomGenerator, Object>> calls =
        List.of(
            RandomGenerator::nextLong,
            RandomGenerator::nextInt,
            RandomGenerator::nextBoolean,
            RandomGenerator::nextFloat,
            RandomGenerator::nextDouble,
            RandomGenerator::nextGaussian,
            RandomGenerator::nextExponential,
            generator -> generator.nextGaussian(3, 2),
            generator -> generator.nextInt(6),
            generator -> generator.nextInt(3 << 29),
            generator -> generator.nextLong(3L << 61),
            generator -> Arrays.toString(bytes(generator, 11)));
    var ours = new SplitMixRandom(7);
    var theirs = new SplitMix64(7);
    for (int round = 0; round < 3000; round++) {
      calls.forEach(call -> assertThat(call.apply(ours)).isEqualTo(call.apply(theirs)));
    }
  }

  /** What it inherited could differ between platforms. These are the methods of Android API 26. */
  @Test
  void inheritsNoMethodThatRandomHasOnEveryPlatform() throws NoSuchMethodException {
    List<Method> methods =
        Stream.of(Random.class.getDeclaredMethods())
            .filter(method -> (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
            .filter(method -> method.getName().matches("setSeed|next.*|ints|longs|doubles"))
            .toList();
    assertThat(methods).hasSizeGreaterThanOrEqualTo(22);
    for (Method method : methods) {
      assertThat(
              SplitMixRandom.class.getDeclaredMethod(method.getName(), method.getParameterTypes()))
          .isNotNull();
    }
  }

  @Test
  void streamsGiveTheValuesOfSingleCallsEvenInParallel() {
    int count = 20_000;
    var ours = new SplitMixRandom(1);
    var single = new SplitMixRandom(1);
    assertThat(ours.ints(count).parallel().toArray())
        .isEqualTo(IntStream.generate(single::nextInt).limit(count).toArray());
    assertThat(ours.longs(count, -5, 9).parallel().toArray())
        .isEqualTo(LongStream.generate(() -> single.nextLong(-5, 9)).limit(count).toArray());
    assertThat(ours.doubles(2, 3).limit(9).toArray())
        .isEqualTo(DoubleStream.generate(() -> single.nextDouble(2, 3)).limit(9).toArray());
    assertThat(ours.doubles().limit(9).toArray())
        .isEqualTo(DoubleStream.generate(single::nextDouble).limit(9).toArray());
    assertThat(ours.ints(1, 7).parallel().limit(count).toArray())
        .isEqualTo(IntStream.generate(() -> single.nextInt(1, 7)).limit(count).toArray());
  }

  @Test
  void partlyUsedStreamGivesExactlyTheRest() {
    long[] all = new SplitMixRandom(1).longs(5_000).toArray();
    for (boolean parallel : new boolean[] {false, true}) {
      var values = new SplitMixRandom(1).longs(all.length).spliterator();
      values.tryAdvance((long first) -> assertThat(first).isEqualTo(all[0]));
      assertThat(StreamSupport.longStream(values, parallel).toArray())
          .isEqualTo(Arrays.copyOfRange(all, 1, all.length));
    }
  }

  @Test
  void rangesAreEvenHoweverWide() {
    var engine = new SplitMixRandom(1);
    Fairness.assertUniform(5, trial -> engine.nextInt(-2, 3));
    Fairness.assertUniform(3, trial -> engine.nextInt(Integer.MIN_VALUE, 1 << 30) >> 30);
    Fairness.assertUniform(3, trial -> engine.nextLong(Long.MIN_VALUE, 1L << 62) >> 62);
    Fairness.assertUniform(2, trial -> engine.nextDouble(-Double.MAX_VALUE, Double.MAX_VALUE) < 0);
    assertThat(engine.doubles(99, 1, Math.nextUp(1.0))).containsOnly(1.0);
  }

  @Test
  void badArgumentIsNamedAndDrawsNothing() {
    Map<String, Consumer<Random>> refusals =
        Map.of(
            "positive: 0", random -> random.nextInt(0),
            "positive: -3", random -> random.nextLong(-3),
            "from 5 up", random -> random.nextInt(5, 5),
            "from 7 up", random -> random.longs(7, 2),
            "NaN", random -> random.doubles(0, Double.NaN),
            "including -1.0", random -> random.nextDouble(-1),
            "negative: -4", random -> random.ints(-4),
            "negative: -2.0", random -> random.nextGaussian(0, -2),
            "\"1 2\"", random -> SplitMixRandom.fromText("1 2"));
    var engine = new SplitMixRandom(1);
    refusals.forEach(
        (text, call) ->
            assertThatIllegalArgumentException()
                .isThrownBy(() -> call.accept(engine))
                .withMessageContaining(text));
    assertThat(engine).isEqualTo(new SplitMixRandom(1));
  }

  @Test
  void childrenAreThoseOfSplitMix64AndLeaveTheParentAlone() {
    var parent = new SplitMixRandom(42);
    assertThat(parent.child(7).toText()).isEqualTo(new SplitMix64(42).child(7).toText());
    assertThat(parent.child("loot").toText()).isEqualTo(new SplitMix64(42).child("loot").toText());
    assertThat(Randomness.from(parent).child(7)).isEqualTo(Randomness.from(parent.child(7)));
    assertThat(parent).isEqualTo(new SplitMixRandom(42));
  }

  @Test
  void allOfANameCounts() {
    var parent = new SplitMixRandom(42);
    Stream<SplitMixRandom> named =
        Stream.of("Aa", "BB", "", "\0", "\0\0", "a", "ab", "ba", "x".repeat(99), "x".repeat(100))
            .map(parent::child);
    assertThat(Stream.concat(named, Stream.of(parent, parent.child(0), parent.child('a'))))
        .doesNotHaveDuplicates();
    Fairness.assertUniform(
        16, n -> List.of(parent.child("a" + n).nextInt(4), parent.child("b" + n).nextInt(4)));
  }

  @Test
  void copiesAndSavesGoOnAlikeAndSetSeedStartsAnew() {
    var engine = new SplitMixRandom(-7);
    double first = engine.nextGaussian();
    List<SplitMixRandom> twins =
        List.of(
            engine.copy(),
            SplitMixRandom.fromText("\uFEFF\u00A0" + engine.toText() + "\r\n"),
            Serial.copy(engine),
            Serializer.JACKSON_2.copy(engine),
            Serializer.JACKSON_3.copy(engine));
    double second = engine.nextGaussian();
    assertThat(twins).allMatch(twin -> twin.nextGaussian() == second && twin.equals(engine));
    Serial.assertTruncationIsRefused(engine);
    engine.setSeed(-7);
    assertThat(engine.nextGaussian()).isEqualTo(first);
  }

  @Test
  @SuppressWarnings("try")
  void withNoSeedItReplaysUnderTheRootSeed() {
    Function<Long, List<SplitMixRandom>> run =
        seed -> {
          try (var scope = SeedScope.open(seed)) {
            return List.of(new SplitMixRandom(), new SplitMixRandom());
          }
        };
    assertThat(run.apply(1L))
        .doesNotHaveDuplicates()
        .isEqualTo(run.apply(1L))
        .isNotEqualTo(run.apply(2L));
  }
}
