package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.riffle.container.IntRandomList;
import dev.riffle.junit.ShuffledTest;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderTest {
  @Test
  void generatedContainersWork() {
    assertEquals(new Particle(1, 0.5), ParticleRandomList.of(new Particle(1, 0.5)).pick());
    assertEquals(1, TileRandomList.of(new Tile(2)).size());
  }

  /** Fails on purpose, with its order as the message. */
  @ShuffledTest(5)
  void reliesOnAnOrder() {
    var values = IntRandomList.of(IntStream.range(0, 20).toArray());
    assertFalse(values.contains(0), "saw " + values);
  }

  /** Fails on purpose too. The suite's properties turn on the extension that replays it. */
  @Test
  void plainTestReliesOnAnOrder() {
    var values = IntRandomList.of(IntStream.range(0, 20).toArray());
    assertFalse(values.contains(0), "plain order " + values);
  }
}
