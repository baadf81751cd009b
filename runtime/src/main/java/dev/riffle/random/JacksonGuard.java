package dev.riffle.random;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.riffle.internal.json.JsonRefusals;

/**
 * The base of Riffle's classes that Jackson must not treat as beans, since that would lose their
 * state in silence. Programs have no use for its name: it is public because compilers infer it as
 * the common type of two such objects.
 *
 * @hidden
 */
public abstract class JacksonGuard {
  /** Riffle's own classes call this constructor. */
  protected JacksonGuard() {}

  /** Refuses to be written. An engine overrides this method to give its state as text. */
  @JsonValue
  Object toJson() {
    throw JsonRefusals.refusal(this, "state");
  }

  /** Keeps Jackson from passing over a property, which would leave the default in its place. */
  @JsonAnySetter
  @SuppressWarnings("DoNotCallSuggester")
  final void refuseProperty(String name, Object value) {
    throw JsonRefusals.misreading(this, name);
  }
}
