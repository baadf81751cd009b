package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringCollectionGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import dev.riffle.random.Randomness;
import dev.riffle.testing.Allocation;
import dev.riffle.testing.Serial;
import dev.riffle.testing.Suites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShuffledViewTest {
  private static final List<Integer> FOUR = List.of(0, 1, 2, 3);

  private static Randomness seeded(long seed, boolean onIteration) {
    return onIteration ? Randomness.seeded(seed).onIteration() : Randomness.seeded(seed);
  }

  private static Map<Integer, Integer> squares(int size) {
    return IntStream.range(0, size).boxed().collect(Collectors.toMap(n -> n, n -> n * n));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void viewsKeepTheContractsOfTheJdk(boolean onIteration) {
    Randomness randomness = seeded(1, onIteration);
    List<Feature<?>> features =
        new ArrayList<>(
            List.of(
                CollectionSize.ANY,
                CollectionFeature.ALLOWS_NULL_VALUES,
                CollectionFeature.SERIALIZABLE));
    if (onIteration) {
      features.add(CollectionFeature.NON_STANDARD_TOSTRING);
    }
    Suites.assertPasses(
        CollectionTestSuiteBuilder.using(
                new TestStringCollectionGenerator() {
                  @Override
                  protected Collection<String> create(String[] elements) {
                    return Shuffled.view(Arrays.asList(elements), randomness);
                  }
                })
            .named("collection")
            .withFeatures(features)
            .createTestSuite());
    Suites.assertPasses(
        SetTestSuiteBuilder.using(
                new TestStringSetGenerator() {
                  @Override
                  protected Set<String> create(String[] elements) {
                    return Shuffled.view(new HashSet<>(Arrays.asList(elements)), randomness);
                  }
                })
            .named("set")
            .withFeatures(features)
            .createTestSuite());
    features.addAll(
        List.of(
            MapFeature.ALLOWS_NULL_KEYS,
            MapFeature.ALLOWS_NULL_VALUES,
            MapFeature.ALLOWS_ANY_NULL_QUERIES));
    features.remove(CollectionFeature.ALLOWS_NULL_VALUES);
    Suites.assertPasses(
        MapTestSuiteBuilder.using(
                new TestStringMapGenerator() {
                  @Override
                  protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                    Map<String, String> map = new HashMap<>();
                    Stream.of(entries).forEach(entry -> map.put(entry.getKey(), entry.getValue()));
                    return Shuffled.view(map, randomness);
                  }
                })
            .named("map")
            .withFeatures(features)
            .createTestSuite());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyWayOfLookingSeesEveryOrder(boolean onIteration) {
    assertUniform(24, seed -> List.copyOf(Shuffled.view(FOUR, seeded(seed, onIteration))));
    assertUniform(
        24,
        seed -> Shuffled.view(new TreeSet<>(FOUR), seeded(seed, onIteration)).stream().toList());
    assertUniform(24, seed -> Shuffled.view(squares(4), seeded(seed, onIteration)).toString());
    assertUniform(
        24,
        600,
        seed -> Serial.copy(Shuffled.view(Set.copyOf(FOUR), seeded(seed, onIteration))).toString());
    assertUniform(
        24,
        seed -> {
          Randomness source = Randomness.from(new SplittableRandom(seed));
          return List.copyOf(Shuffled.view(FOUR, onIteration ? source.onIteration() : source));
        });
  }

  @Test
  void keysValuesAndEntriesAgreeAsTheMapChanges() {
    for (Randomness randomness : List.of(Randomness.seeded(1), Randomness.from(new Random(1)))) {
      Map<Integer, Integer> map = squares(30);
      Map<Integer, Integer> view = Shuffled.view(map, randomness);
      Set<Integer> keys = view.keySet();
      for (Runnable change :
          List.<Runnable>of(() -> map.put(40, 1600), () -> map.keySet().removeIf(n -> n < 9))) {
        change.run();
        assertThat(List.copyOf(keys))
            .containsExactlyInAnyOrderElementsOf(map.keySet())
            .isEqualTo(view.entrySet().stream().map(Map.Entry::getKey).toList());
        assertThat(List.copyOf(view.values())).isEqualTo(keys.stream().map(n -> n * n).toList());
      }
    }
  }

  @Test
  void traversalsDifferOnIteration() {
    Collection<Integer> view = Shuffled.view(FOUR, seeded(1, true));
    assertUniform(24, trial -> List.copyOf(view));
  }

  @Test
  void orderIgnoresHowAnUnorderedSetIsLaidOut() {
    List<String> values = List.of("Aa", "BB", "c", "d", "AaAa", "BBBB", "AaBB");
    Set<String> roomy = new HashSet<>(1000);
    com.google.common.collect.Lists.reverse(values).forEach(roomy::add);
    assertThat(Shuffled.view(roomy, seeded(1, false)))
        .containsExactlyElementsOf(Shuffled.view(new HashSet<>(values), seeded(1, false)));
  }

  @Tag(Allocation.TAG)
  @Test
  void lookUpsUseTheBackingCollectionsRulesAndNoTraversal() {
    var backing = new TreeSet<String>(String.CASE_INSENSITIVE_ORDER);
    IntStream.range(0, 10_000).forEach(n -> backing.add("a" + n));
    Set<String> view = Shuffled.view(backing, seeded(1, true));
    assertThat(
            Allocation.whenWarm(
                () -> assertEquals(true, view.contains("A77") && view.size() == 10_000)))
        .isLessThan(1000);
  }

  @Test
  void failsFastOnlyIfTheBackingCollectionDoes() {
    Map<Integer, Integer> plain = squares(4);
    Iterator<Integer> keys = Shuffled.view(plain, seeded(1, false)).keySet().iterator();
    plain.remove(0);
    assertThrows(ConcurrentModificationException.class, keys::next);
    Map<Integer, Integer> concurrent = new ConcurrentHashMap<>(squares(4));
    assertThat(
            Shuffled.view(concurrent, seeded(1, false)).keySet().stream().map(concurrent::remove))
        .containsExactlyInAnyOrder(0, 1, 4, 9);
  }
}
