package dev.riffle.random;

import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.Saver;
import java.util.ArrayList;
import java.util.List;

/** Saves and restores sources and distributions. The class's name is permanent. */
final class RandomSaver extends Saver {
  private static final long serialVersionUID = 1;

  static final RandomSaver INSTANCE = new RandomSaver();

  @Override
  public List<SavedClass<?>> classes() {
    List<SavedClass<?>> classes = new ArrayList<>(DistributionSaves.CLASSES);
    classes.add(Randomness.saved());
    return classes;
  }

  @Override
  protected List<Object> olderProxies() {
    return List.of(new RandomForm());
  }
}
