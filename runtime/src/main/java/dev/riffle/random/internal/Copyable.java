package dev.riffle.random.internal;

/** An engine of a later package, which a snapshot can copy without knowing its class. */
public interface Copyable {
  /** Returns an object that goes on exactly as this one will, independently of it. */
  Object copy();
}
