package dev.riffle.random.internal;

/** How a uniform distribution does its arithmetic. */
public enum UniformVariant {
  PLAIN,
  /** The bounds and values are the bits of unsigned integers. */
  UNSIGNED,
  /** The last multiplication and addition of a real value are rounded as one. */
  FUSED
}
