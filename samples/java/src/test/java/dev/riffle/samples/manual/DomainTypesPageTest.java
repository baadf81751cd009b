package dev.riffle.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.api.Randomized;
import dev.riffle.api.Weight;
import dev.riffle.random.Randomness;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs the snippets of docs/domain-types.md. */
class DomainTypesPageTest {
  @Test
  void rows() {
    var particles = new ParticleRandomList(Randomness.seeded(1)); // a RandomCollection<Particle>
    particles.add(new Particle(1, 0.5, 2.0));
    particles.emplace(2, 1.5, 3.0); // makes no object
    double sum = particles.xStream().sum(); // nor does this
    List<Integer> high = new ArrayList<>();
    particles.forEachRow((id, x, y) -> high.add(y > 2 ? id : 0)); // nor this
    Particle drawn = particles.draw();

    assertThat(sum).isEqualTo(2.0);
    assertThat(high).containsExactlyInAnyOrder(0, 2);
    assertThat(particles).hasSize(1).doesNotContain(drawn);
  }

  /** The page lists what is generated, without the modifiers. */
  @Test
  void thePageShowsEveryGeneratedMethod() throws IOException {
    assertThat(Files.readString(Path.of("../../docs/domain-types.md")))
        .contains(
            Arrays.stream(ParticleRandomList.class.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isBridge())
                .map(
                    method -> method.getReturnType().getSimpleName() + " " + method.getName() + "(")
                .toList());
  }

  @Test
  void options() {
    assertThat(PrizeWeightedBag.of(new Prize("none", 0), new Prize("cup", 2)).pick().name())
        .isEqualTo("cup");
    assertThat(PrizeRandomSet.of(new Prize("cup", 2), new Prize("cup", 2))).hasSize(1);
    assertThat(DelayRandomList.of(Duration.ZERO).draw()).isZero();
  }
}

@Randomized
record Particle(int id, double x, double y) {}

@Randomized(set = true) // PrizeRandomList, PrizeRandomSet and PrizeWeightedBag
record Prize(String name, @Weight double odds) {}

@Randomized(type = Duration.class, name = "Delay") // DelayRandomList
interface Containers {}
