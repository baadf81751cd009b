package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.PRIMITIVES;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.api.RandomCollection;
import dev.riffle.processor.template.Template;
import dev.riffle.testing.KTypeFixture;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Operations between two containers, as a JDK list does them. */
@Template(PRIMITIVES)
class KTypeBulkOperationsTest<KType> extends KTypeFixture<KType> {
  private List<RandomCollection<KType>> each(int... numbers) {
    KType[] values = array(numbers);
    return List.of(
        KTypeRandomList.of(values),
        KTypeRandomSet.of(values),
        KTypeRandomSlotMap.of(values),
        KTypeWeightedBag.of(values));
  }

  private List<Integer> sorted(RandomCollection<KType> values) {
    List<Integer> numbers = new ArrayList<>();
    values.forEach(value -> numbers.add(number(value)));
    return numbers.stream().sorted().toList();
  }

  @Test
  void worksBetweenAnyTwoKinds() {
    for (RandomCollection<KType> other : each(3, 4)) {
      for (RandomCollection<KType> values : each(1, 2, 3)) {
        assertEquals(false, values.containsAll(other));
        assertEquals(
            List.of(true, false), List.of(values.removeAll(other), values.removeAll(other)));
        assertEquals(List.of(1, 2), sorted(values));
        assertEquals(true, values.addAll(other) && values.containsAll(other));
        assertEquals(
            List.of(true, false), List.of(values.retainAll(other), values.retainAll(other)));
        assertEquals(List.of(3, 4), sorted(values));
        assertEquals(true, values.removeAll(values.copy()) && values.isEmpty());
      }
    }
  }
}
