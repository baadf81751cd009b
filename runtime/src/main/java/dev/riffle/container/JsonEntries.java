package dev.riffle.container;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import java.util.Map;

/**
 * What Jackson writes for a map with primitive keys. It never applies a field's converters when it
 * reads such a map, so this keeps them from being applied when it writes.
 */
final class JsonEntries<K, V> {
  private final Map<K, V> entries;

  JsonEntries(Map<K, V> entries) {
    this.entries = entries;
  }

  @JsonAnyGetter
  Map<K, V> entries() {
    return entries;
  }
}
