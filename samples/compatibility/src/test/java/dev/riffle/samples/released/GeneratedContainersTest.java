package dev.riffle.samples.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.api.RandomCollection;
import dev.riffle.api.Randomized;
import dev.riffle.api.Weight;
import dev.riffle.random.Randomness;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Reaches every method that generated code calls or overrides. It uses released names alone. */
class GeneratedContainersTest {
  @Randomized(name = "Cell", set = true)
  @Randomized(name = "HeldCell", layout = Randomized.Layout.REFERENCES, set = true)
  record Cell(int id, String label) implements Serializable {
    static Cell of(int id) {
      return new Cell(id, "cell " + id);
    }
  }

  @Randomized(name = "Prize")
  record Prize(int id, @Weight double odds) {}

  private static final List<Cell> CELLS = IntStream.range(0, 100).mapToObj(Cell::of).toList();

  private static Object copy(Object value) throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void listsAndSetsWorkInBothLayoutsAndModes() throws Exception {
    for (Randomness source : List.of(Randomness.seeded(1), Randomness.seeded(1).onIteration())) {
      for (RandomCollection<Cell> cells :
          List.<RandomCollection<Cell>>of(
              new CellRandomList(source),
              new CellRandomSet(source),
              new HeldCellRandomList(source),
              new HeldCellRandomSet(source))) {
        cells.addAll(CELLS);
        cells.add(cells.draw());
        cells.reshuffle();
        cells.trimToSize();
        assertThat(cells).containsExactlyInAnyOrderElementsOf(CELLS).isEqualTo(copy(cells));
        assertThat(cells.remove(Cell.of(7)) && !cells.contains(Cell.of(7))).isTrue();
      }
    }
  }

  @Test
  void rowsGoInAndComeOutAsComponents() {
    var list = new CellRandomList(Randomness.seeded(1));
    var set = new CellRandomSet(Randomness.seeded(1));
    for (int n = 0; n < 200; n++) {
      list.inserter().emplace(n, "cell " + n);
      assertThat(set.emplace(n % 100, "cell " + n % 100)).isEqualTo(n < 100);
    }
    List<Cell> seen = new ArrayList<>();
    set.forEachRow((id, label) -> seen.add(new Cell(id, label)));
    assertThat(seen).containsExactlyInAnyOrderElementsOf(CELLS).isNotEqualTo(CELLS);
    assertThat(set.containsAll(CELLS)).isTrue();
    assertThat(list.idStream().sum()).isEqualTo(199 * 100);
  }

  @Test
  void bagTakesTheWeightOfEachRow() throws Exception {
    var bag = new PrizeWeightedBag(Randomness.seeded(1));
    bag.add(new Prize(1, 0));
    long handle = bag.emplace(2, 2.5);
    assertThrows(IllegalArgumentException.class, () -> bag.emplace(3, -1));
    assertThat(bag.pick()).isEqualTo(new Prize(2, 2.5));
    assertThat(((PrizeWeightedBag) copy(bag)).weight(handle)).isEqualTo(2.5);
  }
}
