package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.api.RandomCollection;
import dev.riffle.api.SlotMap;
import dev.riffle.api.WeightedCollection;
import dev.riffle.api.WeightedMapping;
import dev.riffle.random.Randomness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A container that has refused a call goes on as its twin, which never got the call. */
class RefusedCallsTest {
  private static final double HUGE = Double.MAX_VALUE;

  @ParameterizedTest
  @MethodSource(Subject.IN_BOTH_MODES)
  <E> void refusedCallChangesNoLaterPickOrHandle(Subject<E> subject) {
    // Four weights get an alias table at the 192nd pick.
    for (int picks : new int[] {0, 150, 300}) {
      List<Object> expected = future(subject, afterPicks(subject, picks));
      for (int call = 0; call < badCalls(subject, afterPicks(subject, 0)).size(); call++) {
        Object container = afterPicks(subject, picks);
        assertThrows(RuntimeException.class, badCalls(subject, container).get(call));
        assertThat(future(subject, container))
            .as("after %s picks and call %s", picks, call)
            .isEqualTo(expected);
      }
    }
  }

  private static Object afterPicks(Subject<?> subject, int picks) {
    Object container = subject.raw(Randomness.seeded(1), 1, 2, 3, 4);
    IntStream.range(0, picks).forEach(i -> subject.view(container).pick());
    return container;
  }

  @SuppressWarnings("unchecked")
  private static <E> List<Executable> badCalls(Subject<E> subject, Object container) {
    RandomCollection<E> values = subject.view(container);
    E known = subject.element(1);
    E fresh = subject.element(8);
    E other = subject.element(9);
    List<Executable> calls = new ArrayList<>();
    calls.add(() -> values.add(null));
    calls.add(() -> values.addAll(Arrays.asList(fresh, null)));
    calls.add(() -> values.sample(5));
    calls.add(() -> values.draw(5));
    calls.add(() -> values.pick(-1));
    calls.add(() -> values.ensureCapacity(-1));
    if (values instanceof WeightedCollection<E> bag) {
      long handle = ((Slots) container).parts().handles.at(0);
      calls.add(() -> bag.add(fresh, -1));
      calls.add(() -> bag.setWeight(handle, Double.NaN));
      calls.add(() -> bag.erase(~handle));
      calls.add(() -> bag.addAll(withBadSecondWeight(fresh, other)));
    }
    if (Subject.boxed(container) instanceof WeightedMapping<?> mapping) {
      var map = (WeightedMapping<E>) mapping;
      calls.add(() -> map.put(known, -1.0));
      calls.add(() -> map.putAll(inOrder(known, 41, fresh, -1)));
      calls.add(() -> map.putAll(inOrder(fresh, 41, known, -1)));
      calls.add(() -> map.putAll(inOrder(fresh, HUGE, other, HUGE)));
      calls.add(() -> map.replaceAll((key, weight) -> HUGE));
    }
    return calls;
  }

  /** Returns a bag of a program's own class, whose weights nothing has checked. */
  @SuppressWarnings("unchecked")
  private static <E> WeightedCollection<E> withBadSecondWeight(E first, E second) {
    var bag = new WeightedBag<>(List.of(first, second), Randomness.seeded(1));
    long last = bag.handles().toArray()[1];
    return (WeightedCollection<E>)
        java.lang.reflect.Proxy.newProxyInstance(
            WeightedCollection.class.getClassLoader(),
            new Class<?>[] {WeightedCollection.class},
            (proxy, method, arguments) ->
                method.getName().equals("weight") && arguments[0].equals(last)
                    ? -1.0
                    : method.invoke(bag, arguments));
  }

  private static <E> Map<E, Double> inOrder(E first, double weight, E second, double secondWeight) {
    Map<E, Double> entries = new LinkedHashMap<>();
    entries.put(first, weight);
    entries.put(second, secondWeight);
    return entries;
  }

  private static <E> List<Object> future(Subject<E> subject, Object container) {
    RandomCollection<E> values = subject.view(container);
    List<Object> seen = new ArrayList<>();
    IntStream.range(0, 100).forEach(i -> seen.add(values.pick()));
    values.addAll(subject.elements(5, 8));
    if (values instanceof SlotMap<E> slotMap) {
      seen.add(slotMap.handles().sum());
    }
    seen.add(values.draw(values.size()));
    return seen;
  }
}
