package dev.riffle.python;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.json.JsonRefusals;
import dev.riffle.random.internal.Copyable;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The base of this package's generators and seed sequences. It compares and stores one by the text
 * of its state, which docs/formats.md describes.
 */
abstract class StoredAsText implements Serializable, Copyable {
  private static final long serialVersionUID = 1;

  /** Returns the class's name in a stream. A shrinker may rename the class itself. */
  abstract String kind();

  /** Returns the text of this object's own state, without that of {@link #sharedState}. */
  abstract String ownText();

  /**
   * Returns the engine or seed sequence that holds the rest of the state, or null. Other objects
   * may share it.
   */
  @Nullable StoredAsText sharedState() {
    return null;
  }

  @JsonValue
  final String toJson() {
    StoredAsText sharedState = sharedState();
    return sharedState == null ? ownText() : ownText() + ";" + sharedState.toJson();
  }

  /** Returns whether another object is of this class and has the same state. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StoredAsText that
        && kind().equals(that.kind())
        && toJson().equals(that.toJson());
  }

  @Override
  public int hashCode() {
    return toJson().hashCode();
  }

  @Override
  public String toString() {
    return kind() + "(state " + Integer.toHexString(hashCode()) + ")";
  }

  final Object writeReplace() {
    return new PythonForm(this);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialProxy.required(this);
  }

  private void readObjectNoData() throws InvalidObjectException {
    throw SerialProxy.required(this);
  }

  /** Keeps Jackson from passing over a property, which would leave the default in its place. */
  @JsonAnySetter
  @SuppressWarnings("DoNotCallSuggester")
  final void refuseProperty(String name, Object value) {
    throw JsonRefusals.misreading(this, name);
  }

  /** Cuts a state text at its first separators, and refuses one that has too few. */
  static String[] cut(String text, String separator, int count) {
    String[] pieces = text.split(separator, count);
    if (pieces.length != count) {
      throw new IllegalArgumentException(
          String.format("the state text \"%.40s\" is truncated", text));
    }
    return pieces;
  }
}
