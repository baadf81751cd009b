package dev.riffle.iterator;

import java.util.AbstractList;
import java.util.ConcurrentModificationException;
import java.util.List;

/** Notices that a JDK list has gained or lost elements. */
final class ListWatch {
  private final List<?> list;
  private final int size;

  /** A sublist of an AbstractList fails after any such change, even one that keeps the size. */
  private final List<?> probe;

  ListWatch(List<?> list) {
    this.list = list;
    size = list.size();
    probe = list instanceof AbstractList ? list.subList(0, 0) : List.of();
  }

  void check() {
    if (list.size() != size || !probe.isEmpty()) {
      throw new ConcurrentModificationException(
          "the list had " + size + " elements and now has " + list.size());
    }
  }
}
