package dev.riffle.container;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import dev.riffle.random.Randomness;
import dev.riffle.testing.Suites;
import java.lang.reflect.Array;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each map and boxed view, with its three views, to the JDK's contracts. */
class MapSuiteTest {
  static Stream<Subject<?>> maps() {
    return Subject.inBothModes().filter(Subject::isMap);
  }

  @ParameterizedTest
  @MethodSource("maps")
  <E> void keepsTheContractOfMap(Subject<E> subject) {
    List<Feature<?>> features =
        new ArrayList<>(
            List.of(
                CollectionSize.ANY,
                MapFeature.GENERAL_PURPOSE,
                MapFeature.ALLOWS_ANY_NULL_QUERIES,
                MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE));
    if (subject.raw(Randomness.seeded(1)) instanceof Map) {
      features.add(CollectionFeature.SERIALIZABLE);
    }
    if (subject.isOnIteration()) {
      features.add(CollectionFeature.NON_STANDARD_TOSTRING);
    }
    Suites.assertPasses(
        MapTestSuiteBuilder.using(new Generator<>(subject))
            .named(subject.name())
            .withFeatures(features)
            .createTestSuite());
  }

  @SuppressWarnings("unchecked")
  private record Generator<E>(Subject<E> subject) implements TestMapGenerator<E, Double> {
    private Map.Entry<E, Double> entry(int n) {
      return new AbstractMap.SimpleImmutableEntry<>(subject.element(n), n / 2.0);
    }

    @Override
    public SampleElements<Map.Entry<E, Double>> samples() {
      return new SampleElements<>(entry(0), entry(1), entry(2), entry(3), entry(4));
    }

    @Override
    public Map<E, Double> create(Object... entries) {
      Map<E, Double> map = (Map<E, Double>) Subject.boxed(subject.raw(Randomness.seeded(7)));
      for (Object each : entries) {
        Map.Entry<E, Double> entry = (Map.Entry<E, Double>) each;
        map.put(entry.getKey(), entry.getValue());
      }
      return map;
    }

    @Override
    public Map.Entry<E, Double>[] createArray(int length) {
      return (Map.Entry<E, Double>[]) new Map.Entry<?, ?>[length];
    }

    @Override
    public E[] createKeyArray(int length) {
      return (E[]) Array.newInstance(subject.element(0).getClass(), length);
    }

    @Override
    public Double[] createValueArray(int length) {
      return new Double[length];
    }

    @Override
    public Iterable<Map.Entry<E, Double>> order(List<Map.Entry<E, Double>> insertionOrder) {
      return insertionOrder;
    }
  }
}
