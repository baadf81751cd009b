package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import com.google.common.collect.testing.IteratorFeature;
import com.google.common.collect.testing.IteratorTester;
import dev.riffle.container.ParticleRandomSlotMap.Row;
import dev.riffle.random.Randomness;
import dev.riffle.testing.Serial;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows of a generated slot map, with a stored order and with a fresh one each time. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class RowsTest {
  private final boolean onIteration;

  RowsTest(boolean onIteration) {
    this.onIteration = onIteration;
  }

  private ParticleRandomSlotMap particles(long seed, int size) {
    Randomness source = Randomness.seeded(seed);
    var particles = new ParticleRandomSlotMap(onIteration ? source.onIteration() : source);
    for (int id = 0; id < size; id++) {
      particles.emplace(id, id / 2.0, -id);
    }
    return particles;
  }

  @Test
  void changesFollowAMapFromHandlesToRecords() {
    var particles = particles(1, 0);
    Map<Long, Particle> model = new HashMap<>();
    var random = new Random(1);
    for (int step = 0; step < 3000; step++) {
      int n = step;
      switch (model.isEmpty() ? 0 : random.nextInt(12)) {
        case 0 -> model.put(particles.insert(Particle.of(n)), Particle.of(n));
        case 1 -> {
          long handle = particles.pickHandle();
          assertEquals(model.remove(handle), particles.erase(handle));
        }
        case 2 -> {
          Row row = particles.pickRow();
          row.setY(n);
          model.compute(row.handle(), (handle, old) -> new Particle(old.id(), old.x(), n));
        }
        case 3 -> {
          particles.rows().forEach(row -> row.setX(row.getX() + row.getY()));
          model.replaceAll((handle, old) -> new Particle(old.id(), old.x() + old.y(), old.y()));
        }
        case 4 -> {
          Iterables.removeIf(particles.rows(), row -> (row.getId() + n) % 17 == 0);
          model.values().removeIf(particle -> (particle.id() + n) % 17 == 0);
        }
        case 5 -> particles.reshuffle();
        case 6 -> particles.trimToSize();
        default -> model.put(particles.emplace(n, 0, 1), new Particle(n, 0, 1));
      }
      assertEquals(model.size(), particles.size());
      model.forEach((handle, particle) -> assertEquals(particle, particles.row(handle).get()));
    }
    assertThat(model).hasSizeGreaterThan(20);
    var saved = Serial.copy(particles);
    model.forEach((handle, particle) -> assertEquals(particle, saved.row(handle).get()));
  }

  @Test
  void rowsAndPicksAreThoseOfTheElements() {
    var byRow = particles(1, 50);
    var byElement = particles(1, 50);
    for (int round = 0; round < 3; round++) {
      List<Row> rows = Lists.newArrayList(byRow.rows().iterator());
      assertThat(Lists.transform(rows, Row::get)).containsExactlyElementsOf(List.copyOf(byElement));
      assertThat(byRow.pickRow()).hasToString(byElement.pick().toString());
    }
  }

  @Test
  void iteratorKeepsTheContractOfTheJdk() {
    List<Particle> elements = List.copyOf(particles(1, 3));
    new IteratorTester<>(
        5,
        EnumSet.of(IteratorFeature.SUPPORTS_REMOVE),
        elements,
        IteratorTester.KnownOrder.UNKNOWN_ORDER) {
      private ParticleRandomSlotMap particles;

      @Override
      protected Iterator<Particle> newTargetIterator() {
        particles = particles(1, 3);
        return Iterators.transform(particles.rows().iterator(), Row::get);
      }

      @Override
      protected void verify(List<Particle> left) {
        assertThat(particles).containsExactlyInAnyOrderElementsOf(left);
      }
    }.test();
  }

  @Test
  void orderIsFairAfterRowsWereRemoved() {
    assertUniform(
        24,
        seed -> {
          var particles = particles(seed, 6);
          Iterables.removeIf(particles.rows(), row -> row.getId() >= 5);
          particles.emplace(9, 0, 0);
          Iterables.removeIf(particles.rows(), row -> row.getId() < 2);
          return particles.idStream().boxed().toList();
        });
  }

  @Test
  void rowIsStaleOnceTheContainerHasGainedLostOrReordered() {
    List<Consumer<ParticleRandomSlotMap>> changes =
        List.of(
            particles -> particles.emplace(9, 0, 0),
            particles -> particles.addAll(List.of(Particle.of(9))),
            particles -> particles.erase(particles.pickHandle()),
            particles -> Iterables.removeIf(particles.rows(), row -> row.getId() == 4),
            ParticleRandomSlotMap::draw,
            ParticleRandomSlotMap::clear,
            ParticleRandomSlotMap::reshuffle);
    for (Consumer<ParticleRandomSlotMap> change : changes) {
      var particles = particles(1, 5);
      Iterator<Row> rows = particles.rows().iterator();
      Row row = rows.next();
      change.accept(particles);
      var before = particles.copy();
      List<Runnable> uses =
          List.of(row::get, row::handle, row::getX, () -> row.setX(99), rows::next, rows::remove);
      uses.forEach(use -> assertThrows(ConcurrentModificationException.class, use::run));
      assertThat(row).hasToString("(a stale row)");
      assertEquals(before, particles);
    }
  }

  @Test
  void rowOutlastsWhatMovesNoElement() {
    var particles = particles(1, 5);
    Row row = particles.pickRow();
    particles.ensureCapacity(1000);
    particles.set(row.handle(), Particle.of(8));
    row.setX(99);
    particles.trimToSize();
    assertThat(particles.get(row.handle())).isEqualTo(row.get()).isEqualTo(new Particle(8, 99, -8));
  }

  @Test
  void setterMayBeCalledDuringAnyTraversal() {
    var particles = particles(1, 5);
    List<Row> rows = new ArrayList<>();
    particles.rows().forEach(rows::add);
    Runnable step = () -> rows.forEach(row -> row.setX(row.getX() + 1));
    particles.iterator().forEachRemaining(particle -> step.run());
    particles.forEachRow((id, x, y) -> step.run());
    particles.handles().forEach(handle -> step.run());
    assertThat(particles).allMatch(particle -> particle.x() == particle.id() / 2.0 + 15);
  }

  @Test
  void deadHandleAndEmptyContainerHaveNoRow() {
    var particles = particles(1, 1);
    long dead = particles.pickHandle();
    particles.erase(dead);
    assertThrows(NoSuchElementException.class, particles::pickRow);
    particles.emplace(2, 0, 0);
    assertThat(assertThrows(NoSuchElementException.class, () -> particles.row(dead)))
        .hasMessageContaining("handle");
  }

  @Test
  void copyHasRowsOfItsOwn() {
    var particles = particles(1, 1);
    long handle = particles.pickHandle();
    var snapshot = particles.snapshot();
    snapshot.row(handle).setX(5);
    assertThat(particles.row(handle).getX()).isZero();
    assertThat(snapshot.get(handle).x()).isEqualTo(5);
  }
}
