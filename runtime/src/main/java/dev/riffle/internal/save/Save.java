package dev.riffle.internal.save;

import org.jspecify.annotations.Nullable;

/**
 * An object as plain data. Each savable class turns itself into a save and is rebuilt from one, and
 * each serializer writes and reads saves. So no such class knows a file format.
 *
 * <p>A save that was read may have been edited, so the class that is rebuilt checks all of it.
 *
 * @param kind the name of the class, which is permanent even if a tool renames the class
 * @param factory what makes an empty container, if the class is a generated subclass of the kind
 * @param setting the size of a reservoir or the gap of a shuffle bag, and otherwise 0
 * @param entries the part that people read and edit
 * @param state all else that the object needs to go on, or null if a person wrote the save
 */
public record Save(
    String kind, @Nullable Object factory, int setting, Entries entries, @Nullable State state) {

  /** Creates the save of an object that has no entries. */
  public Save(String kind, State state) {
    this(kind, null, 0, Entries.none(), state);
  }

  /** Returns a reader of the state, or refuses a save that has none. */
  public StateReader readState() {
    if (state == null) {
      throw new IllegalArgumentException("a " + kind + " needs its state");
    }
    return new StateReader(state);
  }

  /** Returns whether there is a state, and there are as many entries as were saved with it. */
  public boolean hasItsSize() {
    return state != null && state.size == entries.size;
  }

  /** Returns the array of the elements, of the type that the kind's name gives. */
  public Object elements() {
    entries.checkSchema(Entries.schemaOf(kind));
    return entries.columns[0];
  }

  /** Refuses weights or handles that the object could only drop. */
  public void checkFields(boolean holdsWeights, boolean holdsHandles) {
    for (int i = 0; !holdsWeights && entries.weights != null && i < entries.size; i++) {
      double weight = entries.weights[i];
      // A format that omits no field gives each entry of a slot map the weight 1.
      if (!Double.isNaN(weight) && !(holdsHandles && weight == 1)) {
        throw refusal("weight " + weight, i);
      }
    }
    for (int i = 0; !holdsHandles && entries.handles != null && i < entries.size; i++) {
      if (entries.handles[i] != 0) {
        throw refusal("handle " + entries.handles[i], i);
      }
    }
  }

  private IllegalArgumentException refusal(String field, int index) {
    return new IllegalArgumentException(
        "entry " + index + " has the " + field + ", but this " + kind + " has none");
  }
}
