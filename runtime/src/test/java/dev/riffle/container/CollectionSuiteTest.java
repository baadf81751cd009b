package dev.riffle.container;

import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestCollectionGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import dev.riffle.api.RandomCollection;
import dev.riffle.testing.Suites;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every object container and boxed view to the JDK's contracts, with guava-testlib. */
class CollectionSuiteTest {
  static Stream<Subject<?>> collections() {
    return Subject.inBothModes().filter(subject -> !subject.isMap());
  }

  @ParameterizedTest
  @MethodSource("collections")
  <E> void keepsTheContractOfItsJdkInterface(Subject<E> subject) {
    List<Feature<?>> features =
        new ArrayList<>(
            List.of(
                CollectionSize.ANY,
                CollectionFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_QUERIES,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION));
    if (subject.with(0) instanceof Serializable) {
      features.add(CollectionFeature.SERIALIZABLE);
    }
    if (subject.isOnIteration()) {
      // The suite would expect toString to agree with the next traversal.
      features.add(CollectionFeature.NON_STANDARD_TOSTRING);
    }
    Suites.assertPasses(
        subject.isSet()
            ? SetTestSuiteBuilder.using(new SetGenerator<>(subject))
                .named(subject.name())
                .withFeatures(features)
                .createTestSuite()
            : CollectionTestSuiteBuilder.using(new Generator<>(subject))
                .named(subject.name())
                .withFeatures(features)
                .createTestSuite());
  }

  private static class Generator<E> implements TestCollectionGenerator<E> {
    private final Subject<E> subject;

    Generator(Subject<E> subject) {
      this.subject = subject;
    }

    @Override
    public SampleElements<E> samples() {
      List<E> e = subject.elements(0, 5);
      return new SampleElements<>(e.get(0), e.get(1), e.get(2), e.get(3), e.get(4));
    }

    @Override
    @SuppressWarnings("unchecked")
    public Collection<E> create(Object... elements) {
      RandomCollection<E> values = subject.with(7);
      Arrays.stream(elements).forEach(element -> values.add((E) element));
      return values;
    }

    @Override
    @SuppressWarnings("unchecked")
    public E[] createArray(int length) {
      return (E[]) Array.newInstance(subject.element(0).getClass(), length);
    }

    @Override
    public Iterable<E> order(List<E> insertionOrder) {
      return insertionOrder;
    }
  }

  private static final class SetGenerator<E> extends Generator<E> implements TestSetGenerator<E> {
    SetGenerator(Subject<E> subject) {
      super(subject);
    }

    @Override
    public Set<E> create(Object... elements) {
      return (Set<E>) super.create(elements);
    }
  }
}
