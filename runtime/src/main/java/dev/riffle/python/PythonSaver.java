package dev.riffle.python;

import dev.riffle.internal.save.Entries;
import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.Saver;
import java.util.List;
import java.util.function.Function;

/** Saves and restores this package's generators. A save's one element is the text of the state. */
final class PythonSaver extends Saver {
  private static final long serialVersionUID = 1;

  @Override
  public List<SavedClass<?>> classes() {
    return List.of(
        saved("PythonRandom", PythonRandom.class, PythonRandom::fromJson),
        saved("NumpyRandomState", NumpyRandomState.class, NumpyRandomState::fromJson),
        saved("NumpySeedSequence", NumpySeedSequence.class, NumpySeedSequence::fromJson),
        saved("Pcg64", Pcg64.class, Pcg64::fromJson),
        saved("NumpyGenerator", NumpyGenerator.class, NumpyGenerator::fromJson));
  }

  private static SavedClass<StoredAsText> saved(
      String kind, Class<? extends StoredAsText> type, Function<String, StoredAsText> fromText) {
    return new SavedClass<>(
        kind,
        type,
        generator -> new Save(kind, null, 0, new Entries(new Object[] {generator.toJson()}), null),
        save -> fromText.apply((String) ((Object[]) save.elements())[0]));
  }
}
