package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;
import static dev.riffle.testing.Fairness.assertProportional;
import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.KTypeFixture;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What maps have beyond the rules of all containers, through the methods that do not box. */
@Template
class KTypeMapsTest<KType> extends KTypeFixture<KType> {
  private final KTypeRandomMap<KType, String> names =
      new KTypeRandomMap<KType, String>(Randomness.seeded(1));
  private final KTypeWeightedMap<KType> loot = new KTypeWeightedMap<>(Randomness.seeded(1));

  @Only(OBJECT)
  private List<Integer> numbersOf(List<KType> keys) {
    return keys.stream().map(this::number).toList();
  }

  @Only(PRIMITIVES)
  @SuppressWarnings("UnusedMethod")
  private List<Integer> numbersOf(KType[] keys) {
    return numbers(keys);
  }

  @Test
  void randomMapAgreesWithAJdkMap() {
    var random = new SplitMix64(1);
    Map<Integer, String> model = new HashMap<>();
    for (int step = 0; step < 5000; step++) {
      int n = random.nextInt(100);
      switch (model.isEmpty() ? 0 : random.nextInt(6)) {
        case 0, 1, 2 -> assertEquals(model.put(n, "v" + step), names.put(value(n), "v" + step));
        case 3 -> assertEquals(model.remove(n), names.remove(value(n)));
        case 4 -> {
          Map.Entry<KType, String> drawn = names.drawEntry();
          assertEquals(model.remove(number(drawn.getKey())), drawn.getValue());
        }
        default -> assertEquals(model.get(n), names.get(value(n)));
      }
      assertEquals(model.containsKey(n), names.containsKey(value(n)));
    }
    assertThat(numbersOf(names.sampleKeys(names.size())))
        .containsExactlyInAnyOrderElementsOf(model.keySet());
  }

  @Test
  void picksAreUniformAndEntriesAreSnapshots() {
    IntStream.range(0, 4).forEach(n -> names.put(value(n), "v" + n));
    assertUniform(
        16, seed -> List.of(number(names.pickKey()), number(names.pickKey(new SplitMix64(seed)))));
    Map.Entry<KType, String> entry = names.pickEntry();
    names.put(entry.getKey(), "other");
    assertEquals("v" + number(entry.getKey()), entry.getValue());
    assertThrows(UnsupportedOperationException.class, () -> entry.setValue("new"));
  }

  @Test
  void viewsAgreeOnOneOrder() {
    IntStream.range(0, 30).forEach(n -> names.put(value(n), "v" + n));
    Map<KType, String> view = view(names);
    assertThat(List.copyOf(view.values()))
        .isEqualTo(view.keySet().stream().map(key -> "v" + number(key)).toList())
        .isEqualTo(view.entrySet().stream().map(Map.Entry::getValue).toList());
  }

  @Test
  void keysComeOutByWeight() {
    IntStream.range(0, 4).forEach(n -> loot.put(value(n), 9.0));
    IntStream.range(0, 4).forEach(n -> loot.put(value(n), (double) n));
    Map<Integer, Double> weights = Map.of(1, 1.0, 2, 2.0, 3, 3.0);
    assertProportional(weights, trial -> number(loot.random()));
    assertProportional(weights, seed -> number(loot.pick(new SplitMix64(seed))));
    assertProportional(weights, trial -> number(loot.copy().draw()));
    assertProportional(weights, trial -> numbersOf(loot.sample(2)).get(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> loot.draw(4))
        .withMessageContaining("only 3");
    assertThat(numbersOf(loot.draw(3))).containsExactlyInAnyOrder(1, 2, 3);
    assertThat(List.of(loot.weight(value(0)), loot.weight(value(3)), loot.totalWeight()))
        .containsOnly(0.0);
    assertThatThrownBy(loot::pick)
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContaining("weight 0");
  }

  @Test
  void everyWayToChangeAWeightKeepsTheSumRight() {
    Map<KType, Double> view = view(loot);
    view.putAll(Map.of(value(1), 1.0, value(2), 2.0, value(3), 4.0));
    view.merge(value(1), 8.0, Double::sum);
    view.compute(value(2), (key, weight) -> null);
    view.computeIfAbsent(value(4), key -> 16.0);
    view.replaceAll((key, weight) -> 2 * weight);
    view.entrySet().forEach(entry -> entry.setValue(entry.getValue() + 1));
    assertThat(loot.totalWeight()).isEqualTo(19 + 9 + 33);
    assertProportional(Map.of(1, 19.0, 3, 9.0, 4, 33.0), trial -> number(loot.pick()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1, Double.MAX_VALUE})
  void badWeightIsNamedAndChangesNothing(double bad) {
    Map<KType, Double> view = view(loot);
    IntStream.range(1, 6).forEach(n -> loot.put(value(n), 1e307));
    Map<KType, Double> several = new LinkedHashMap<>(Map.of(value(1), 7.0, value(8), 7.0));
    several.put(value(9), bad);
    String before = loot + " " + loot.totalWeight();
    var calls = new AtomicInteger();
    for (Runnable change :
        List.<Runnable>of(
            () -> loot.put(value(1), bad),
            () -> loot.put(value(9), bad),
            () -> view.putAll(several),
            () -> view.merge(value(1), 1.0, (old, given) -> bad),
            () -> view.replaceAll((key, weight) -> calls.incrementAndGet() == 4 ? bad : 2e307),
            () -> view.entrySet().iterator().next().setValue(bad))) {
      assertThatIllegalArgumentException()
          .isThrownBy(change::run)
          .withMessageContaining(Double.toString(bad));
      assertEquals(before, loot + " " + loot.totalWeight());
    }
  }

  @Test
  void nullValueIsRefusedAsANullElementIs() {
    names.put(value(1), "one");
    for (Runnable change :
        List.<Runnable>of(
            () -> names.put(value(1), null),
            () -> names.put(value(2), null),
            () -> view(names).replaceAll((key, name) -> null),
            () -> view(loot).put(value(1), null))) {
      assertThatThrownBy(change::run)
          .isInstanceOf(NullPointerException.class)
          .hasMessage("null elements are refused");
    }
    assertEquals(Map.of(value(1), "one"), view(names));
  }

  @SuppressWarnings("unchecked")
  private <V> Map<KType, V> view(KTypeMapContainer<KType, V> map) {
    return (Map<KType, V>) Subject.boxed(map);
  }
}
