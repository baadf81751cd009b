package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertProportional;
import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.algorithm.Algorithms;
import dev.riffle.api.Randomized;
import dev.riffle.random.Randomness;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.openjdk.jol.info.GraphLayout;

/** What generated containers have beyond the built-in ones. */
class DomainContainersTest {
  @Randomized(set = true)
  record UserId(long value) {}

  private static final java.time.DayOfWeek DAY = java.time.DayOfWeek.FRIDAY;

  @Test
  void setOfIdentifiersHoldsNoObjects() {
    var ids = new DomainContainersTest_UserIdRandomSet(Randomness.seeded(1));
    LongStream.range(0, 2000).forEach(n -> ids.emplace((n / 2) << 32));
    assertThat(ids.size()).isEqualTo(1000);
    assertThat(ids.contains(new UserId(7L << 32))).isTrue();
    assertThat(GraphLayout.parseInstance(ids).totalCount()).isLessThan(15);
  }

  @Test
  void emplaceIsAddInEveryContainer() {
    var added = new ParticleRandomSet(Randomness.seeded(1));
    var emplaced = new ParticleRandomSet(Randomness.seeded(1));
    for (int n = 0; n < 50; n++) {
      assertThat(emplaced.emplace(n % 30, Double.NaN, n % 2 == 0 ? 0.0 : -0.0))
          .isEqualTo(added.add(new Particle(n % 30, -Double.NaN, n % 2 == 0 ? 0.0 : -0.0)));
    }
    assertThat(emplaced.idStream().boxed().toList())
        .hasSize(30)
        .isEqualTo(added.stream().map(Particle::id).toList());
  }

  @Test
  void outputTakesRowsAndWholeElements() {
    var list = new ParticleRandomList(Randomness.seeded(1));
    ParticleRowOutput out = list.inserter();
    out.emplace(1, 0.5, -1);
    Algorithms.fillN(out, 2, Particle.of(2));
    List<Particle> plain = new ArrayList<>();
    list.forEachRow(new ParticleRowOutput(plain::add)::emplace);
    assertThat(plain).containsExactlyInAnyOrder(Particle.of(1), Particle.of(2), Particle.of(2));
  }

  @Test
  void bagReadsEachElementsOwnWeight() {
    var bag = new TicketWeightedBag(Randomness.seeded(1));
    bag.emplace(1, 1, DAY);
    bag.set(bag.insert(new Ticket(2, 9, DAY)), new Ticket(2, 2, DAY));
    bag.addAll(List.of(new Ticket(3, 3, DAY), new Ticket(4, 0, DAY)));
    assertThrows(IllegalArgumentException.class, () -> bag.emplace(5, -1, DAY));
    assertThrows(
        IllegalArgumentException.class,
        () -> bag.addAll(List.of(Ticket.of(6), new Ticket(7, Float.NaN, DAY))));
    assertThrows(
        IllegalArgumentException.class, () -> bag.set(bag.pickHandle(), new Ticket(8, -1, DAY)));
    assertProportional(Map.of(1, 1.0, 2, 2.0, 3, 3.0), trial -> bag.pick().id());
  }

  @Test
  void largeBulkAddKeepsRowsTogether() {
    var list = new ParticleRandomList(Randomness.seeded(1));
    list.addAll(IntStream.range(0, 3_000_000).mapToObj(Particle::of).toList());
    assertThat(list.stream().allMatch(p -> p.equals(Particle.of(p.id())))).isTrue();
    assertThat(list.idStream().collect(BitSet::new, BitSet::set, BitSet::or).cardinality())
        .isEqualTo(3_000_000);
  }

  @Randomized
  record Pixel(int id, byte shade) {}

  @Test
  void narrowColumnsStayWithTheirRows() {
    var pixels = new DomainContainersTest_PixelRandomList(Randomness.seeded(1));
    var ints = new IntRandomList(Randomness.seeded(1));
    IntStream.range(0, 6000).forEach(n -> assertEquals(ints.add(n), pixels.emplace(n, (byte) n)));
    assertArrayEquals(ints.toArray(), pixels.idStream().toArray());
    pixels.reshuffle();
    pixels.forEachRow((id, shade) -> assertEquals((byte) id, shade));
  }

  @Test
  void manyRowsArePlacedAsAListOfIntsIs() {
    var particles = new ParticleRandomList(Randomness.seeded(1));
    var ints = new IntRandomList(Randomness.seeded(1));
    for (int id = 0; id < 30_000; id++) {
      particles.add(Particle.of(id));
      ints.add(id);
    }
    assertArrayEquals(ints.stream().mapToObj(Particle::of).toArray(), particles.toArray());
  }

  @Test
  void refusedRowDuringATraversalLeavesLaterAddsFair() {
    assertUniform(
        2,
        200,
        seed -> {
          var ids = new DomainContainersTest_UserIdRandomSet(Randomness.seeded(seed));
          LongStream.range(0, 16).forEach(ids::emplace);
          Iterator<UserId> iterator = ids.iterator();
          ids.emplace(iterator.next().value());
          iterator.remove();
          ids.emplace(-1);
          return ids.valueStream().limit(8).anyMatch(id -> id == -1);
        });
  }

  @Test
  void weightsPassBetweenBoxedViewsAndBagsOfObjects() {
    var ints = new IntWeightedBag(Randomness.seeded(1));
    ints.add(1, 99);
    ints.add(2, 0);
    var objects = new WeightedBag<Integer>(Randomness.seeded(1));
    objects.addAll(ints.boxed());
    var back = new IntWeightedBag(Randomness.seeded(1));
    back.boxed().addAll(objects);
    assertThat((Object) back).isEqualTo(ints);
  }
}
