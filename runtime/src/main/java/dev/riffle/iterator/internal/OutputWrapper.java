package dev.riffle.iterator.internal;

/** An output that passes every call on as it is, so that an algorithm may write to its target. */
public abstract class OutputWrapper {
  private final Object target;

  protected OutputWrapper(Object target) {
    this.target = target;
  }

  /** Returns the output behind any wrappers. */
  static Object unwrap(Object out) {
    return out instanceof OutputWrapper wrapper ? unwrap(wrapper.target) : out;
  }
}
