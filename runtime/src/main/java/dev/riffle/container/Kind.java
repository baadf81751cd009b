package dev.riffle.container;

import dev.riffle.random.Randomness;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A public class of container.
 *
 * @param name what the stored form calls it, which is permanent even if a tool renames the class
 */
record Kind(String name, Class<?> type, Function<Randomness, Slots> constructor) {
  static final List<Kind> ALL =
      Stream.of(Kinds.all(), IntKinds.all(), LongKinds.all(), DoubleKinds.all())
          .flatMap(List::stream)
          .toList();

  static Kind of(Slots container) {
    for (Kind kind : ALL) {
      if (kind.type.isInstance(container)) {
        return kind;
      }
    }
    throw new IllegalStateException(container.getClass() + " is missing from the table of kinds");
  }
}
