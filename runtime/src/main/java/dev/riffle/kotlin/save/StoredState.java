package dev.riffle.kotlin.save;

import dev.riffle.internal.save.State;
import org.jspecify.annotations.Nullable;

/** The decoded contents of the field {@code state}. */
final class StoredState {
  final String kind;

  /** The name of the class that makes a generated container, or null for one of Riffle's own. */
  final @Nullable String factoryName;

  final State state;

  /**
   * The handles of the entries, which a tool may have rounded where they are written as numbers.
   */
  final long[] handles;

  StoredState(String kind, @Nullable String factoryName, State state, long[] handles) {
    this.kind = kind;
    this.factoryName = factoryName;
    this.state = state;
    this.handles = handles;
  }
}
