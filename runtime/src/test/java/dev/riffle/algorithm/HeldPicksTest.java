package dev.riffle.algorithm;

import static dev.riffle.testing.Fairness.assertProportional;
import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.api.WeightedCollection;
import dev.riffle.container.Deck;
import dev.riffle.container.IntWeightedBag;
import dev.riffle.container.RandomMap;
import dev.riffle.container.RandomSet;
import dev.riffle.container.WeightedBag;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.SplitMixRandom;
import dev.riffle.testing.Allocation;
import dev.riffle.testing.Fields;
import java.lang.reflect.Proxy;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.RandomAccess;
import java.util.Spliterators;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Picks and samples from the collections that a program holds. */
@SuppressWarnings("JdkObsolete")
class HeldPicksTest {
  /** Each verb, asked for one element. The numbers are their own weights. */
  private static final List<BiFunction<Collection<Integer>, RandomGenerator, Object>> VERBS =
      List.of(
          Algorithms::pick,
          (values, engine) -> Algorithms.pickWhere(values, n -> n > 0, engine),
          (values, engine) -> Algorithms.sample(values, 1, engine),
          (values, engine) -> Algorithms.pickByWeight(values, n -> n, engine),
          (values, engine) -> Algorithms.sampleByWeight(values, n -> n, 1, engine));

  private static List<Integer> upTo(int size) {
    return new ArrayList<>(IntStream.range(0, size).boxed().toList());
  }

  private static Collection<Integer> keysOnIteration(List<Integer> values) {
    var map = new RandomMap<Integer, String>(Randomness.seeded(1).onIteration());
    values.forEach(n -> map.put(n, ""));
    return map.keySet();
  }

  static Stream<Collection<Integer>> fourNumbers() {
    return Stream.<Function<List<Integer>, Collection<Integer>>>of(
            List::copyOf,
            ArrayList::new,
            LinkedList::new,
            TreeSet::new,
            ArrayDeque::new,
            kotlin.collections.ArrayDeque::new,
            Deck::new,
            values -> new RandomSet<>(values, Randomness.seeded(1).onIteration()),
            HeldPicksTest::keysOnIteration)
        .map(kind -> kind.apply(upTo(4)));
  }

  /** Returns the chance of each pair that two draws can give. */
  private static Map<List<Integer>, Double> pairs(Map<Integer, Double> weights) {
    double total = weights.values().stream().mapToDouble(weight -> weight).sum();
    Map<List<Integer>, Double> chances = new HashMap<>();
    weights.forEach(
        (first, a) ->
            weights.forEach(
                (second, b) -> {
                  if (!first.equals(second)) {
                    chances.put(List.of(first, second), a / total * b / (total - a));
                  }
                }));
    return chances;
  }

  @ParameterizedTest
  @MethodSource("fourNumbers")
  void everyVerbIsFairOnEveryCollection(Collection<Integer> values) {
    Map<Integer, Double> weights = Map.of(1, 1.0, 2, 2.0, 3, 3.0);
    assertUniform(4, seed -> Algorithms.pick(values, new SplitMix64(seed)));
    assertUniform(3, seed -> Algorithms.pickWhere(values, n -> n != 2, new SplitMix64(seed)));
    assertUniform(24, seed -> Algorithms.sample(values, 3, new SplitMix64(seed)));
    assertProportional(
        weights, seed -> Algorithms.pickByWeight(values, n -> n, new SplitMix64(seed)));
    assertProportional(
        pairs(weights), seed -> Algorithms.sampleByWeight(values, n -> n, 2, new SplitMix64(seed)));
  }

  /** These sizes take several blocks, a tree, and a search whose tries mostly fail. */
  @ParameterizedTest
  @ValueSource(ints = {16, 17, 65, 200})
  void fewWeightsAmongManyZerosAreFair(int size) {
    Map<Integer, Double> weights = Map.of(1, 1.0, size / 2, 4.0, size - 2, 2.0, size - 1, 3.0);
    List<Integer> values = upTo(size);
    double[] array = values.stream().mapToDouble(n -> weights.getOrDefault(n, 0.0)).toArray();
    ToDoubleFunction<Integer> weight = n -> array[n];
    assertProportional(
        weights, seed -> Algorithms.pickByWeight(values, weight, new SplitMix64(seed)));
    assertProportional(
        pairs(weights), seed -> Algorithms.sampleByWeight(values, weight, 2, new SplitMix64(seed)));
    assertUniform(4, seed -> Algorithms.pickWhere(values, n -> array[n] > 0, new SplitMix64(seed)));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 100})
  void tinyAndHugeWeightsKeepTheirProportions(int size) {
    for (double unit : new double[] {Double.MIN_VALUE, 1e-30, Double.MAX_VALUE / 4}) {
      double[] weights = new double[size];
      weights[0] = unit;
      weights[1] = -0.0;
      weights[size - 1] = 3 * unit;
      Map<Integer, Double> expected = Map.of(0, 1.0, size - 1, 3.0);
      assertProportional(expected, seed -> Algorithms.pickIndex(weights, new SplitMix64(seed)));
      if (unit < 1) {
        weights[2] = 1;
        List<Integer> values = upTo(size);
        assertProportional(
            expected,
            seed ->
                Algorithms.sampleByWeight(values, n -> weights[n], 2, new SplitMix64(seed)).get(1));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, -1})
  void constantGeneratorNeverGetsAWeightOfZero(long word) {
    for (int size : new int[] {9, 130}) {
      ToDoubleFunction<Integer> weight = n -> n % 2 * 0.1 * n;
      assertThat(Algorithms.pickByWeight(upTo(size + 2), weight, () -> word)).isOdd();
      assertThat(Algorithms.sampleByWeight(upTo(size), weight, size / 2, () -> word))
          .doesNotHaveDuplicates()
          .allMatch(n -> n % 2 == 1);
    }
  }

  @Test
  void arraysAndEitherKindOfGeneratorGiveWhatAListDoes() {
    List<Integer> list = upTo(9);
    Integer[] array = list.toArray(new Integer[0]);
    for (int seed = 0; seed < 20; seed++) {
      RandomGenerator generator = new SplitMix64(seed);
      List<Object> expected = VERBS.stream().map(verb -> verb.apply(list, generator)).toList();
      Random random = new SplitMixRandom(seed);
      assertEquals(
          expected,
          List.of(
              Algorithms.pick(list, random),
              Algorithms.pickWhere(list, n -> n > 0, random),
              Algorithms.sample(list, 1, random),
              Algorithms.pickByWeight(list, n -> n, random),
              Algorithms.sampleByWeight(list, n -> n, 1, random)));
      random.setSeed(seed);
      assertEquals(
          expected,
          List.of(
              Algorithms.pick(array, random),
              Algorithms.pickWhere(array, n -> n > 0, random),
              Algorithms.sample(array, 1, random),
              Algorithms.pickByWeight(array, n -> n, random),
              Algorithms.sampleByWeight(array, n -> n, 1, random)));
      RandomGenerator again = new SplitMix64(seed);
      assertEquals(
          expected,
          List.of(
              Algorithms.pick(array, again),
              Algorithms.pickWhere(array, n -> n > 0, again),
              Algorithms.sample(array, 1, again),
              Algorithms.pickByWeight(array, n -> n, again),
              Algorithms.sampleByWeight(array, n -> n, 1, again)));
      assertThat(
              List.of(
                  Algorithms.pickIndex(new double[] {0, 1, 2}, new SplitMixRandom(seed)),
                  Algorithms.pickIndex(new float[] {0, 1, 2}, new SplitMix64(seed)),
                  Algorithms.pickIndex(new float[] {0, 1, 2}, new SplitMixRandom(seed)),
                  Algorithms.pickIndex(new int[] {0, 1, 2}, new SplitMix64(seed)),
                  Algorithms.pickIndex(
                      new int[] {0, 1_000_000_000, 2_000_000_000}, new SplitMixRandom(seed))))
          .containsOnly(Algorithms.pickByWeight(upTo(3), n -> n, new SplitMix64(seed)));
    }
  }

  /** Returns a bag of a class that is not Riffle's. */
  @SuppressWarnings("unchecked")
  private static Collection<Integer> foreign(WeightedCollection<Integer> bag) {
    return (Collection<Integer>)
        Proxy.newProxyInstance(
            HeldPicksTest.class.getClassLoader(),
            new Class<?>[] {WeightedCollection.class},
            (proxy, method, arguments) ->
                method.getName().equals("spliterator")
                    ? Spliterators.spliterator(bag, 0)
                    : method.invoke(bag, arguments));
  }

  @Test
  void weightedBagGoesByItsWeights() {
    var objects = new WeightedBag<Integer>(Randomness.seeded(1));
    var ints = new IntWeightedBag(Randomness.seeded(1).onIteration());
    for (int n = 0; n < 4; n++) {
      objects.add(n, n);
      ints.add(n, n);
    }
    Map<Integer, Double> weights = Map.of(1, 1.0, 2, 2.0, 3, 3.0);
    for (Collection<Integer> bag : List.of(objects, ints.boxed(), foreign(objects))) {
      assertProportional(weights, seed -> Algorithms.pick(bag, new SplitMix64(seed)));
      assertProportional(
          Map.of(1, 1.0, 3, 3.0),
          seed -> Algorithms.pickWhere(bag, n -> n != 2, new SplitMix64(seed)).orElseThrow());
      assertProportional(pairs(weights), seed -> Algorithms.sample(bag, 2, new SplitMix64(seed)));
      assertThat(Algorithms.pickWhere(bag, n -> n == 0, new SplitMix64(1))).isEmpty();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Algorithms.sample(bag, 4, new SplitMix64(1)))
          .withMessage("cannot sample 4 of 4 elements: only 3 have a weight above 0");
    }
    for (int seed = 0; seed < 20; seed++) {
      assertEquals(objects.pick(new Random(seed)), Algorithms.pick(objects, new Random(seed)));
    }
  }

  @Test
  void noVerbChangesAContainerEvenOnIteration() {
    for (Randomness source : List.of(Randomness.seeded(1), Randomness.from(new SplitMix64(1)))) {
      var set = new RandomSet<>(upTo(9), source.onIteration());
      var bag = new IntWeightedBag(new int[] {1, 2, 3}, source.onIteration());
      var map = new RandomMap<>(Map.of(1, 2), source.onIteration());
      List<Object> before = List.of(Fields.of(set), Fields.of(bag), Fields.of(map));
      for (Collection<Integer> values : List.of(set, bag.boxed(), map.keySet(), map.values())) {
        VERBS.forEach(verb -> assertThat(verb.apply(values, new SplitMix64(2))).isNotNull());
      }
      assertEquals(before, List.of(Fields.of(set), Fields.of(bag), Fields.of(map)));
    }
  }

  @Test
  void nullElementsAreAllowedUnlessASearchChoosesOne() {
    List<String> nulls = Arrays.asList(null, null);
    var engine = new SplitMix64(1);
    assertThat(Algorithms.pick(nulls, engine)).isNull();
    assertThat(Algorithms.pick(new LinkedList<>(nulls), engine)).isNull();
    assertThat(Algorithms.pickByWeight(nulls, value -> 1, engine)).isNull();
    assertEquals(nulls, Algorithms.sample(nulls, 2, engine));
    assertEquals(nulls, Algorithms.sampleByWeight(nulls, value -> 1, 2, engine));
    assertThat(Algorithms.pickWhere(nulls, value -> value != null, engine)).isEmpty();
    assertThatNullPointerException()
        .isThrownBy(() -> Algorithms.pickWhere(nulls, value -> true, engine))
        .withMessageContaining("index");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 300})
  void testAndWeightRunOnceForEachElement(int size) {
    for (Collection<Integer> values : List.of(upTo(size), new LinkedList<>(upTo(size)))) {
      var engine = new SplitMix64(1);
      List<Integer> tested = new ArrayList<>();
      List<Integer> picked = new ArrayList<>();
      List<Integer> sampled = new ArrayList<>();
      assertThat(Algorithms.pickWhere(values, n -> !tested.add(n), engine)).isEmpty();
      Algorithms.pickByWeight(values, n -> picked.add(n) ? 1 : 0, engine);
      Algorithms.sampleByWeight(values, n -> sampled.add(n) ? 1 : 0, size, engine);
      Collections.sort(tested);
      assertThat(List.of(tested, picked, sampled)).containsOnly(upTo(size));
    }
  }

  @Test
  void indexedListIsReadOnlyWhereItIsChosen() {
    var reads = new AtomicInteger();
    class Huge extends AbstractList<Integer> implements RandomAccess {
      @Override
      public Integer get(int index) {
        reads.incrementAndGet();
        return index;
      }

      @Override
      public int size() {
        return Integer.MAX_VALUE;
      }
    }
    assertThat(Algorithms.pick(new Huge(), new SplitMix64(1))).isPositive();
    assertThat(Algorithms.sample(new Huge(), 100, new SplitMix64(1))).doesNotHaveDuplicates();
    assertThat(reads).hasValue(101);
  }

  /** A collection that counts its passes, and claims a size as a concurrent one may. */
  private static final class Counting extends AbstractCollection<Integer> {
    private final int claimed;
    int passes;

    Counting(int claimed) {
      this.claimed = claimed;
    }

    @Override
    public Iterator<Integer> iterator() {
      passes++;
      return upTo(3).iterator();
    }

    @Override
    public int size() {
      return claimed;
    }
  }

  @Test
  void otherCollectionsTakeOnePassAndNoIndex() {
    List<Integer> linked =
        new LinkedList<>(upTo(3)) {
          private static final long serialVersionUID = 1;

          @Override
          public Integer get(int index) {
            throw new AssertionError("get(" + index + ")");
          }
        };
    for (var verb : VERBS) {
      var counting = new Counting(3);
      assertEquals(verb.apply(counting, new SplitMix64(1)), verb.apply(linked, new SplitMix64(1)));
      assertThat(counting.passes).isOne();
    }
    assertUniform(3, seed -> Algorithms.pick(new Counting(5), new SplitMix64(seed)));
  }

  @Test
  void emptyInputAndBadCountsAreRefusedAsByABag() {
    var engine = new SplitMix64(1);
    for (Collection<Integer> empty : List.of(List.<Integer>of(), new TreeSet<Integer>())) {
      assertThrows(NoSuchElementException.class, () -> Algorithms.pick(empty, engine));
      assertThrows(
          NoSuchElementException.class, () -> Algorithms.pickByWeight(empty, n -> 1, engine));
      assertThat(Algorithms.pickWhere(empty, n -> true, engine)).isEmpty();
      assertThat(Algorithms.sample(empty, 0, engine)).isEmpty();
      assertThat(Algorithms.sampleByWeight(empty, n -> 1, 0, engine)).isEmpty();
    }
    assertThrows(NoSuchElementException.class, () -> Algorithms.pickIndex(new int[0], engine));
    assertThat(
            assertThrows(
                NoSuchElementException.class, () -> Algorithms.pickIndex(new float[70], engine)))
        .hasMessage("all 70 elements have weight 0");
    for (int count : new int[] {-1, 4}) {
      String message = "cannot sample " + count + " of 3 elements";
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Algorithms.sample(upTo(3), count, engine))
          .withMessage(message);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Algorithms.sampleByWeight(upTo(3), n -> 1, count, engine))
          .withMessage(message);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Algorithms.sampleByWeight(upTo(3), n -> n, 3, engine))
        .withMessageEndingWith("only 2 have a weight above 0");
  }

  /** The largest double is a good weight, but here it overflows the total. */
  @ParameterizedTest
  @ValueSource(doubles = {-1e-300, Double.NaN, Double.POSITIVE_INFINITY, Double.MAX_VALUE})
  void badWeightIsNamedWithItsPosition(double bad) {
    var engine = new SplitMix64(1);
    for (int index : new int[] {2, 77}) {
      List<Integer> values = upTo(index + 2);
      double[] weights = values.stream().mapToDouble(n -> n == index ? bad : 1e300).toArray();
      List<Runnable> calls =
          List.of(
              () -> Algorithms.pickIndex(weights, engine),
              () -> Algorithms.pickByWeight(values, n -> weights[n], engine),
              () -> Algorithms.sampleByWeight(values, n -> weights[n], 0, engine));
      for (Runnable call : calls) {
        assertThatIllegalArgumentException()
            .isThrownBy(call::run)
            .withMessageContaining(bad + " at index " + index);
      }
      assertEquals(upTo(index + 2), values);
    }
  }

  @Tag(Allocation.TAG)
  @Test
  void pickAllocatesNothingAndAPickByWeightLittle() {
    List<Integer> list = upTo(10_000);
    List<Integer> fixed = List.copyOf(list);
    Integer[] array = list.toArray(new Integer[0]);
    var engine = new SplitMix64(1);
    var dice = new SplitMixRandom(1);
    Runnable picks =
        () -> {
          for (int i = 0; i < 1000; i++) {
            Algorithms.pick(list, engine);
            Algorithms.pick(fixed, dice);
            Algorithms.pick(array, dice);
          }
        };
    assertThat(Allocation.whenWarm(picks)).isLessThan(100);
    assertThat(Allocation.whenWarm(() -> Algorithms.pickByWeight(list, n -> n, dice)))
        .isLessThan(1000);
    assertThat(Allocation.whenWarm(() -> Algorithms.sampleByWeight(list, n -> n, 3, dice)))
        .isLessThan(11L * list.size());
  }
}
