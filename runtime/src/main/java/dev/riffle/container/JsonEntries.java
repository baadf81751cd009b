package dev.riffle.container;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import java.util.Map;

/**
 * Wraps a map with primitive keys when Jackson writes it. Jackson never applies a field's
 * converters when it reads such a map, and this wrapper keeps it from applying them when it writes
 * one.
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
