package dev.riffle.samples.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.container.Container;
import dev.riffle.container.HandleContainer;
import dev.riffle.container.IntContainer;
import dev.riffle.container.IntHandleContainer;
import dev.riffle.container.IntRandomList;
import dev.riffle.container.IntRandomSet;
import dev.riffle.container.IntRandomSlotMap;
import dev.riffle.container.IntWeightedBag;
import dev.riffle.container.RandomList;
import dev.riffle.container.RandomSet;
import dev.riffle.container.RandomSlotMap;
import dev.riffle.container.Slots;
import dev.riffle.container.WeightedBag;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Kotlin infers these classes as the common types of two containers, and compiles them in. */
class BaseClassesTest {
  @Test
  void containersKeepTheirPublicBases() {
    List<IntContainer> ints = List.of(IntRandomList.of(1), IntRandomSet.of(1));
    List<IntHandleContainer> handles = List.of(IntRandomSlotMap.of(1), IntWeightedBag.of(1));
    List<Container<String>> objects = List.of(RandomList.of("a"), RandomSet.of("a"));
    List<HandleContainer<String>> others = List.of(RandomSlotMap.of("a"), WeightedBag.of("a"));
    ints.forEach(each -> each.add(2));
    handles.forEach(each -> each.insert(2));
    objects.forEach(each -> each.add("b"));
    others.forEach(each -> each.insert("b"));
    assertThat(
            Stream.<List<? extends Slots>>of(ints, handles, objects, others).flatMap(List::stream))
        .hasSize(8)
        .allMatch(each -> each.size() == 2);
  }
}
