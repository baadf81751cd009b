package dev.riffle.container;

import dev.riffle.api.RandomCollection;
import dev.riffle.random.Randomness;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Makes an empty container of a generated class when a serialized one is read. It is public for
 * generated code, and programs have no use for it.
 *
 * @hidden
 */
public interface ContainerFactory extends Serializable {
  /** Returns an empty container of the generated class. */
  RandomCollection<?> create(Randomness randomness);

  /** Returns empty columns in which to read data that was stored in that layout, or null. */
  default @Nullable Columns<?> columns() {
    return null;
  }
}
