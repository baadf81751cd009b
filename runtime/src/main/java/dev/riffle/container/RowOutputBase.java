package dev.riffle.container;

import dev.riffle.iterator.internal.OutputWrapper;

/**
 * Makes a generated output an {@link OutputWrapper}, so that algorithms can write straight to its
 * target. It stands between the two so that no public class names the unexported one.
 */
abstract class RowOutputBase extends OutputWrapper {
  RowOutputBase(Object target) {
    super(target);
  }
}
