package dev.riffle.container.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.random.SplitMix64;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyIndexTest {
  private final KeyIndex index = new KeyIndex();

  /** A full table fills with tombstones fastest. */
  @ParameterizedTest
  @ValueSource(ints = {1, 5, 6, 40, 1000})
  void followsAListThroughChurnAtFullCapacity(int capacity) {
    var keys = new IntStore();
    keys.resize(capacity);
    index.resize(keys, 0, capacity);
    List<Integer> model = new ArrayList<>();
    var random = new SplitMix64(1);
    for (int step = 0; step < 30_000; step++) {
      int key = random.nextInt(5 * capacity);
      assertEquals(model.indexOf(key), keys.find(index, key));
      int last = model.size();
      if (last == capacity) {
        int slot = random.nextInt(last--);
        index.remove(slot, last);
        keys.remove(slot, last);
        Collections.swap(model, slot, last);
        model.remove(last);
      } else if (!model.contains(key)) {
        int place = random.nextInt(last + 1);
        keys.set(last, key);
        index.insert(keys, last, place, index.hash(key));
        keys.swap(last, place);
        model.add(key);
        Collections.swap(model, last, place);
      }
    }
  }

  @Test
  void keyThatFailsDuringAPurgeLeavesTheIndexWhole() {
    var broken = new AtomicBoolean();
    var keys =
        new IntStore() {
          @Override
          public long bitsAt(int slot) {
            return super.bitsAt(slot) / (broken.get() && slot == 100 ? 0 : 1);
          }
        };
    keys.resize(200);
    index.resize(keys, 0, 200);
    broken.set(true);
    assertThrows(
        ArithmeticException.class,
        () -> {
          for (int key = 0; key < 1_000_000; key++) {
            int last = Math.min(key, 199);
            keys.set(last, key);
            index.insert(keys, last, last, index.hash(key));
            if (last == 199) {
              index.remove(key % 199, 199);
              keys.remove(key % 199, 199);
            }
          }
        });
    for (int last = 198; last >= 0; last--) {
      assertEquals(last, keys.find(index, keys.get(last)));
      int gone = keys.get(0);
      index.remove(0, last);
      keys.remove(0, last);
      assertEquals(-1, keys.find(index, gone));
    }
  }
}
