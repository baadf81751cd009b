package dev.riffle.internal.save;

import java.io.Serializable;
import java.util.List;

/**
 * Turns the objects of one package into saves, and back. A stream of Java's serialization holds the
 * saver beside the save, so the name of each subclass is permanent.
 */
public abstract class Saver implements Serializable {
  private static final long serialVersionUID = 1;

  protected Saver() {}

  /**
   * Returns the classes that this saver knows. Of two that could hold a save, the plainer is first.
   */
  public abstract List<SavedClass<?>> classes();

  /**
   * Returns one of each proxy that earlier releases wrote for these classes. No code calls this
   * method. The shrinker rules keep it, so a program that keeps this saver can read those streams.
   */
  protected List<Object> olderProxies() {
    return List.of();
  }

  /** Returns the save of an object. Its entries have one column, or none. */
  public final Save save(Object value) {
    for (SavedClass<?> saved : classes()) {
      if (saved.type().isInstance(value)) {
        return saved.saveObject(value);
      }
    }
    throw new IllegalArgumentException("Riffle cannot save a " + value.getClass().getName());
  }

  /** Returns the object that a save describes, or refuses the save. */
  public final Object restore(Save save) {
    for (SavedClass<?> saved : classes()) {
      if (saved.kind().equals(save.kind())) {
        return saved.restore().apply(save);
      }
    }
    throw new IllegalArgumentException("unknown kind: " + save.kind());
  }
}
