package dev.riffle.iterator;

import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.Saver;
import java.util.List;

/** Saves and restores sequences. The class's name is permanent. */
final class SequenceSaver extends Saver {
  private static final long serialVersionUID = 1;

  static final SequenceSaver INSTANCE = new SequenceSaver();

  @Override
  public List<SavedClass<?>> classes() {
    return List.of(
        ArraySequence.saved(),
        IntArraySequence.saved(),
        LongArraySequence.saved(),
        DoubleArraySequence.saved());
  }

  @Override
  protected List<Object> olderProxies() {
    return List.of(
        new SequenceForm<>(),
        new IntSequenceForm(),
        new LongSequenceForm(),
        new DoubleSequenceForm());
  }
}
