package dev.riffle.container.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HandlesTest {
  /** Returns handles whose one id is free, and about to give out a generation. */
  private static Handles inGeneration(int generation) {
    State table = new State(0).add(42).add(0).add(1).add(SavedHandles.numberOf(generation, false));
    var handles = new Handles(0);
    var saved = new SavedHandles(handles);
    saved.restoreTable(new StateReader(table.add(0)));
    saved.assign(new long[0], new long[] {0});
    handles.resize(1);
    return handles;
  }

  @Test
  void idIsRetiredBeforeItsGenerationsComeRound() {
    long first = inGeneration(0).insert(0, 0);
    Handles handles = inGeneration(-3);
    Set<Long> issued = new HashSet<>(Set.of(first));
    for (int round = 0; round < 8; round++) {
      long handle = handles.insert(0, 0);
      assertThat(issued.add(handle)).isTrue();
      assertThat(issued.stream().filter(each -> handles.find(each) == 0)).containsExactly(handle);
      handles.remove(0, 0);
      handles.resize(round % 2);
      handles.resize(1);
    }
  }

  @Test
  void handleThatIsOffByOneBitIsRefused() {
    var handles = new Handles(1);
    handles.resize(1000);
    long[] live = IntStream.range(0, 1000).mapToLong(slot -> handles.insert(slot, slot)).toArray();
    for (int slot = 0; slot < live.length; slot++) {
      assertEquals(slot, handles.find(live[slot]));
      assertThat(handles.find(live[slot] ^ 1L << slot)).isNegative();
    }
  }
}
