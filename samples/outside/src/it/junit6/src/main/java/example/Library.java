package example;

import dev.riffle.container.Shuffled;
import java.util.Set;

final class Library {
  private Library() {}

  static Set<String> names() {
    return Shuffled.view(Set.of("a", "b", "c", "d"));
  }
}
