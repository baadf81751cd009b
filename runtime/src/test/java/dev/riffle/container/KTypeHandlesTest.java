package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.api.SlotMap;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.Allocation;
import dev.riffle.testing.KTypeFixture;
import dev.riffle.testing.Serial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Template
class KTypeHandlesTest<KType> extends KTypeFixture<KType> {
  private List<SlotMap<KType>> maps() {
    Randomness seeded = Randomness.seeded(1);
    return List.of(
        new KTypeRandomSlotMap<KType>(seeded),
        new KTypeRandomSlotMap<KType>(seeded.onIteration()),
        new KTypeWeightedBag<KType>(seeded),
        new KTypeWeightedBag<KType>(Randomness.from(new Random(1))));
  }

  private Map<Long, Integer> entries(SlotMap<KType> map) {
    Map<Long, Integer> entries = new HashMap<>();
    map.forEachEntry((handle, value) -> entries.put(handle, number(value)));
    return entries;
  }

  @Test
  void afterARunOfDrawsJustTheRemainingHandlesLive() {
    for (SlotMap<KType> map : maps()) {
      long[] handles = IntStream.range(0, 200).mapToLong(n -> map.insert(value(n))).toArray();
      List<Integer> drawn = new ArrayList<>();
      while (drawn.size() < 150) {
        drawn.add(number(map.draw()));
      }
      for (int n = 0; n < handles.length; n++) {
        assertEquals(!drawn.contains(n), map.containsHandle(handles[n]));
        assertThat(drawn.contains(n) || number(map.get(handles[n])) == n).isTrue();
      }
    }
  }

  @Test
  @SuppressWarnings("unchecked")
  void erasesByHandlesOfFormatVersion1AndByNewOnes() throws Exception {
    var map = (SlotMap<KType>) Serial.fixture("v1/KTypeRandomSlotMap");
    Map<Long, Integer> model = entries(map);
    assertThat(model).isNotEmpty();
    for (long handle : map.handles().toArray()) {
      assertThat(number(map.erase(handle))).isEqualTo(model.remove(handle));
      assertThat(map.containsHandle(handle)).isFalse();
      long fresh = map.insert(value(99));
      assertThat(number(map.erase(fresh))).isEqualTo(99);
      assertThat(map.containsHandle(fresh)).isFalse();
      assertThat(entries(map)).isEqualTo(model);
    }
  }

  @Test
  void agreesWithAJdkMapThroughGrowthReshufflingAndSerialization() {
    for (SlotMap<KType> start : maps()) {
      SlotMap<KType> map = start;
      var random = new SplitMix64(1);
      Map<Long, Integer> model = new HashMap<>();
      List<Long> issued = new ArrayList<>();
      for (int step = 0; step < 3000; step++) {
        int n = random.nextInt(10);
        int action = map.isEmpty() ? 0 : random.nextInt(50);
        if (action < 24) {
          issued.add(map.insert(value(n)));
          model.put(issued.get(issued.size() - 1), n);
        } else if (action < 40) {
          long handle = map.pickHandle();
          assertThat(number(map.erase(handle))).isEqualTo(model.remove(handle));
        } else if (action < 46) {
          long handle = map.pickHandle();
          assertThat(number(map.set(handle, value(n)))).isEqualTo(model.put(handle, n));
        } else if (action == 46) {
          map.removeIf(v -> number(v) == n);
          model.values().removeIf(v -> v == n);
        } else if (action == 47) {
          map.reshuffle();
        } else if (action == 48) {
          map.trimToSize();
        } else {
          map = Serial.copy(map);
        }
        assertThat(entries(map)).isEqualTo(model);
      }
      assertThat(issued).doesNotHaveDuplicates();
      for (long handle : issued) {
        assertThat(map.containsHandle(handle) ? (Integer) number(map.get(handle)) : null)
            .isEqualTo(model.get(handle));
      }
      assertThat(map.handles().boxed()).containsExactlyInAnyOrderElementsOf(model.keySet());
    }
  }

  @Test
  void deadHandleStaysDeadHoweverOftenItsSlotIsReused() {
    for (SlotMap<KType> map : maps()) {
      long erased = map.insert(value(1));
      map.erase(erased);
      long cleared = map.insert(value(1));
      map.clear();
      KType value = value(1);
      for (int round = 0; round < 140_000; round++) {
        long handle = map.insert(value);
        assertEquals(false, map.containsHandle(erased) || map.containsHandle(cleared));
        map.erase(handle);
      }
      map.insert(value(2));
      assertThrows(NoSuchElementException.class, () -> map.set(erased, value));
      assertThrows(NoSuchElementException.class, () -> map.erase(0));
      assertThatThrownBy(() -> map.get(cleared))
          .isInstanceOf(NoSuchElementException.class)
          .hasMessageContaining(Long.toString(cleared));
      assertThat(entries(map).values()).containsExactly(2);
    }
  }

  @Test
  void handleOfAnUnseededContainerIsRefusedByAnother() {
    List<SlotMap<KType>> maps =
        List.of(
            new KTypeRandomSlotMap<KType>(),
            new KTypeRandomSlotMap<KType>(),
            new KTypeWeightedBag<KType>(),
            new KTypeWeightedBag<KType>());
    for (long handle : maps.stream().mapToLong(map -> map.insert(value(1))).toArray()) {
      assertThat(maps.stream().filter(map -> map.containsHandle(handle)).count()).isOne();
    }
  }

  @Test
  void handlesFollowFromTheSeedAndTheCalls() {
    for (int i = 0; i < maps().size(); i++) {
      SlotMap<KType> first = maps().get(i);
      new KTypeWeightedBag<KType>().insert(value(1));
      SlotMap<KType> second = maps().get(i);
      for (int n = 0; n < 50; n++) {
        assertEquals(first.insert(value(n)), second.insert(value(n)));
        assertEquals(first.insert(value(n)), second.insert(value(n)));
        assertEquals(number(first.draw()), number(second.draw()));
      }
    }
  }

  @Test
  void noHandleComesBackAfterTrimming() {
    for (SlotMap<KType> start : maps()) {
      SlotMap<KType> map = start;
      List<Long> issued = new ArrayList<>();
      for (int round = 0; round < 20; round++) {
        for (int n = 0; n < 20 + round; n++) {
          issued.add(map.insert(value(n)));
        }
        map.clear();
        map.trimToSize();
        map = round % 3 == 0 ? Serial.copy(map) : map;
      }
      assertThat(issued).doesNotHaveDuplicates();
    }
  }

  @Test
  void handlesDoNotSortIntoInsertionOrder() {
    assertUniform(
        24,
        seed -> {
          SlotMap<KType> map = new KTypeRandomSlotMap<>(Randomness.seeded(seed));
          IntStream.range(0, 4).forEach(n -> map.insert(value(n)));
          return List.copyOf(new TreeMap<>(entries(map)).values());
        });
  }

  @Tag(Allocation.TAG)
  @Test
  void entriesAreTraversedWithoutAllocation() {
    for (SlotMap<KType> map : maps()) {
      IntStream.range(0, 10_000).forEach(n -> map.insert(value(n)));
      var visits = new AtomicInteger();
      assertThat(
              Allocation.whenWarm(
                  () -> map.forEachEntry((handle, value) -> visits.incrementAndGet())))
          .isLessThan(1000 + Subject.bytesOfAnOrder(map));
      assertThat(visits).hasValue(20_000);
    }
  }
}
