package dev.riffle.random.internal;

/**
 * Lets a snapshot copy an engine of the package {@code python}, on which this package must not
 * depend.
 */
public interface Copyable {
  /** Returns an independent engine that will give the same values as this one. */
  Object copy();
}
