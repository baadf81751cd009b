package dev.riffle.iterator;

import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.Saver;
import java.util.List;

/** Saves and restores sequences. The class's name is permanent. */
final class SequenceSaver extends Saver {
  private static final long serialVersionUID = 1;

  static final SequenceSaver INSTANCE = new SequenceSaver();

  private static final List<SavedClass<?>> CLASSES =
      find(SequenceSaver.class, forEachElementType("ArraySequence"));

  @Override
  public List<SavedClass<?>> classes() {
    return CLASSES;
  }
}
