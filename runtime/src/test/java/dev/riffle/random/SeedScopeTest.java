package dev.riffle.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.riffle.container.IntRandomSlotMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SeedScopeTest {
  private static <T> T within(long seed, Supplier<T> work) {
    SeedScope scope = SeedScope.open(seed);
    try (scope) {
      return work.get();
    }
  }

  private static long unseeded() {
    return new SplitMix64().nextLong();
  }

  @Test
  void innerScopeLeavesTheOuterOnesSeedsAlone() {
    List<Long> plain = within(1, () -> List.of(unseeded(), unseeded()));
    List<Long> nested =
        within(1, () -> List.of(unseeded(), within(2, SeedScopeTest::unseeded), unseeded()));
    assertThat(nested)
        .doesNotHaveDuplicates()
        .containsSubsequence(plain)
        .doesNotContain(unseeded());
  }

  @Test
  void labelsAndHandlesReplay() {
    List<Long> handles =
        Stream.of("a", "b", "a")
            .map(
                label -> {
                  SeedScope scope = SeedScope.open(label);
                  try (scope) {
                    return new IntRandomSlotMap().insert(1);
                  }
                })
            .toList();
    assertThat(handles.get(0)).isEqualTo(handles.get(2)).isNotEqualTo(handles.get(1));
  }

  @Test
  void scopesCloseFromTheInsideOut() {
    SeedScope outer = SeedScope.open(1);
    SeedScope inner = SeedScope.open(2);
    assertThatIllegalStateException().isThrownBy(outer::close).withMessageContaining("seed 1");
    inner.close();
    inner.close();
    assertThat(unseeded()).isEqualTo(within(1, SeedScopeTest::unseeded));
    outer.close();
  }
}
