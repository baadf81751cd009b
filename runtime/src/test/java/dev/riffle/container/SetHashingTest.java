package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.riffle.api.Randomized;
import dev.riffle.random.Randomness;
import dev.riffle.testing.Allocation;
import dev.riffle.testing.Serial;
import java.io.InvalidObjectException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SetHashingTest {
  private record Key(int id, IntSupplier hash) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && key.id == id;
    }

    @Override
    public int hashCode() {
      return hash.getAsInt();
    }
  }

  private static List<Integer> order(IntUnaryOperator hash) {
    var set = new RandomSet<Key>(Randomness.seeded(1));
    IntStream.range(0, 300).forEach(n -> set.add(new Key(n % 200, () -> hash.applyAsInt(n % 200))));
    IntStream.range(0, 50).forEach(n -> set.remove(new Key(n, () -> hash.applyAsInt(n))));
    set.draw();
    return set.stream().map(Key::id).toList();
  }

  @Test
  void orderDoesNotDependOnHashCodes() {
    assertThat(order(n -> n)).hasSize(149).isEqualTo(order(n -> 7)).isEqualTo(order(n -> -n << 20));
  }

  /** Quadratic work would be 10^11 steps in each case. */
  @Test
  void patternedKeysCopiesAndChurnStayLinear() {
    assertTimeoutPreemptively(
        Duration.ofSeconds(60),
        () -> {
          for (long step : new long[] {1, 1L << 32, (1L << 32) + 1, 1L << 44}) {
            var set = new LongRandomSet(Randomness.seeded(1));
            LongStream.range(0, 400_000).forEach(n -> set.add(n * step));
            var copy = new LongRandomSet(Randomness.seeded(1));
            set.forEachLong(copy::add);
            for (int round = 0; round < 400_000; round++) {
              copy.add(-1);
              copy.boxed().removeAll(List.of(-1L));
            }
            assertThat(copy.equals(set)).isTrue();
          }
        });
  }

  @Tag(Allocation.TAG)
  @Test
  void slidingWindowIsAlwaysFoundAndAllocatesNothing() {
    var set = IntRandomSet.of(IntStream.range(0, 1000).toArray());
    var oldest = new AtomicInteger();
    long bytes =
        Allocation.whenWarm(
            () -> {
              for (int i = 0; i < 100_000; i++) {
                assertEquals(
                    true, set.remove(oldest.get()) && set.add(oldest.getAndIncrement() + 1000));
              }
            });
    assertThat(bytes).isLessThan(2000);
  }

  @Test
  void hashCodeThatThrowsDuringGrowthLeavesTheSetWhole() {
    var divisor = new AtomicInteger(1);
    var set = new RandomSet<Key>(Randomness.seeded(1));
    List<Key> keys =
        IntStream.range(0, 8)
            .mapToObj(n -> new Key(n, () -> n == 5 ? 5 / divisor.get() : n))
            .toList();
    set.addAll(keys);
    divisor.set(0);
    assertThrows(ArithmeticException.class, () -> set.add(new Key(8, () -> 8)));
    divisor.set(1);
    keys.forEach(key -> assertThat(set.remove(key)).isTrue());
    assertThat(set.isEmpty()).isTrue();
  }

  @Test
  void streamThatRepeatsAnElementIsRefused() {
    var set = IntRandomSet.of(1, 2);
    set.store.set(0, set.store.get(1));
    assertThatThrownBy(() -> Serial.read(Serial.write(set)))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("repeats");
  }

  @Test
  void largeBulkAddAndReshuffleKeepEveryElementFindable() {
    int[] values = IntStream.range(0, 3_000_000).toArray();
    var set = IntRandomSet.of(values);
    set.reshuffle();
    assertThat(Arrays.stream(values).allMatch(set::remove)).isTrue();
  }

  @Randomized(name = "Label", set = true)
  record Label(String text, Long number) {}

  /** "Aa" and "BB" have one hash code, and so do all strings of as many of them. */
  private static String colliding(int n) {
    return Integer.toBinaryString(n | 1 << 18).substring(1).replace("0", "Aa").replace("1", "BB");
  }

  /** Quadratic work would be over 10^10 calls of equals in each case. */
  @Test
  void keysWithOneHashCodeStayLinear() {
    assertTimeoutPreemptively(
        Duration.ofSeconds(30),
        () -> {
          assertLinear(new RandomSet<>(), SetHashingTest::colliding);
          assertLinear(new RandomSet<>(), n -> (long) n << 32 | n);
          assertLinear(new RandomSet<>(), n -> Double.longBitsToDouble((long) n << 32 | n));
          assertLinear(new RandomSet<>(), n -> new UUID(n, n));
          assertLinear(new LabelRandomSet(), n -> new Label(colliding(n), 0L));
          assertLinear(new LabelRandomSet(), n -> new Label("", (long) n << 32 | n));
        });
  }

  private static <E> void assertLinear(Set<E> set, IntFunction<E> key) {
    List<E> keys = IntStream.range(0, 200_000).mapToObj(key).toList();
    assertThat(keys.stream().allMatch(set::add) && keys.stream().allMatch(set::remove)).isTrue();
  }
}
