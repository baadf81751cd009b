package example;

import dev.riffle.api.Randomized;
import dev.riffle.container.RandomList;
import java.util.Objects;

/** Uses a generated container, with neither Kotlin nor JUnit at hand. */
public final class Main {
  @Randomized(name = "Particle")
  record Particle(int id, double x, double y) {}

  private Main() {}

  public static void main(String[] args) {
    var particles = new ParticleRandomList();
    particles.emplace(2, 1.5, 3.0);
    expect(RandomList.of(new Particle(2, 1.5, 3.0)), particles);
    expect(null, Main.class.getResource("/kotlin/Unit.class"));
    expect(null, Main.class.getResource("/org/junit/jupiter/api/Test.class"));
  }

  private static void expect(Object expected, Object actual) {
    if (!Objects.equals(expected, actual)) {
      throw new AssertionError("expected " + expected + ", but found " + actual);
    }
  }
}
