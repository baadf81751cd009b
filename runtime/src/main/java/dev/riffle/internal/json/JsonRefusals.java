package dev.riffle.internal.json;

/**
 * Makes the exceptions that stop Jackson from treating one of Riffle's objects as a bean, which
 * would lose its contents in silence.
 */
public final class JsonRefusals {
  private JsonRefusals() {}

  /** Returns what a method marked {@code @JsonValue} throws. */
  public static UnsupportedOperationException refusal(Object value, String lost) {
    return new UnsupportedOperationException(
        "JSON would lose the " + lost + " of this " + value.getClass().getSimpleName());
  }

  /** Returns what a method marked {@code @JsonAnySetter} throws. */
  public static IllegalArgumentException misreading(Object value, String property) {
    return new IllegalArgumentException(
        "a "
            + value.getClass().getSimpleName()
            + " cannot be read from the property \""
            + property
            + "\"");
  }
}
