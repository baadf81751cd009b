package dev.riffle.algorithm.internal;

import org.jspecify.annotations.Nullable;

/**
 * The spliterator of a random container. An ordinary traversal may use up one of the container's
 * orders, which an algorithm that promises to change nothing must not do.
 */
public interface Inspectable {
  /**
   * Makes this spliterator, which has not been used, leave the container as it is. Returns the
   * weights in the order in which the elements will come, or null if none are wanted.
   */
  double @Nullable [] inspect(boolean withWeights);
}
