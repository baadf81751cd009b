package dev.riffle.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.riffle.container.IntRandomSlotMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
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
  void scopeThatIsClosedOutOfTurnComplainsAndEnds() {
    SeedScope outer = SeedScope.open(1);
    SeedScope inner = SeedScope.open(2);
    assertThatIllegalStateException().isThrownBy(outer::close).withMessageContaining("seed 1");
    long inside = unseeded();
    inner.close();
    inner.close();
    assertThat(inside).isEqualTo(within(2, SeedScopeTest::unseeded));
    assertThat(unseeded()).isNotEqualTo(within(1, SeedScopeTest::unseeded));
  }

  @Test
  void scopeThatIsClosedOnAnotherThreadLeavesItsOwnToo() throws Exception {
    var pool = java.util.concurrent.Executors.newSingleThreadExecutor();
    SeedScope scope = pool.submit(() -> SeedScope.open(1)).get();
    assertThatIllegalStateException().isThrownBy(scope::close).withMessageContaining("withSeed");
    long after =
        within(
            2,
            () ->
                java.util.concurrent.CompletableFuture.supplyAsync(SeedScopeTest::unseeded, pool)
                    .join());
    pool.shutdown();
    assertThat(after).isNotEqualTo(within(1, SeedScopeTest::unseeded));
  }

  private static long onANewThread() {
    return CompletableFuture.supplyAsync(SeedScopeTest::unseeded, task -> new Thread(task).start())
        .join();
  }

  @Test
  void threadsThatPoolsStartShiftNoSeedOfOthers() {
    List<Long> plain = within(1, () -> List.of(onANewThread(), onANewThread()));
    List<Long> disturbed =
        within(
            1,
            () -> {
              for (var pool :
                  List.of(Executors.newSingleThreadScheduledExecutor(), new ForkJoinPool(1))) {
                CompletableFuture.runAsync(() -> {}, pool).join();
                pool.shutdown();
              }
              return List.of(onANewThread(), onANewThread());
            });
    assertThat(disturbed).isEqualTo(plain).doesNotHaveDuplicates();
  }
}
