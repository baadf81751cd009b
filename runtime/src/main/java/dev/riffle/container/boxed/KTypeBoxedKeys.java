package dev.riffle.container.boxed;

import dev.riffle.container.storage.KTypeStore;
import dev.riffle.container.storage.KeyIndex;
import dev.riffle.internal.Elements;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Several;
import dev.riffle.processor.template.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Converts between KType values and objects. */
@Template
public final class KTypeBoxedKeys {
  private KTypeBoxedKeys() {}

  /** Returns the slot of a key, or -1 if it is not there or of another type. */
  @SuppressWarnings("unchecked")
  public static <KType> int find(KTypeStore<KType> keys, KeyIndex index, @Nullable Object key) {
    KType[] witness = KTypeArrayFactory.empty();
    return key != null && Elements.fits(key, witness) ? keys.find(index, (KType) key) : -1;
  }

  public static <KType> @Boxed KType at(KTypeStore<KType> keys, int slot) {
    return keys.get(slot);
  }

  public static <KType> List<@Boxed KType> box(@Several List<KType> values) {
    List<@Boxed KType> boxed = new ArrayList<>();
    for (KType value : values) {
      boxed.add(value);
    }
    return boxed;
  }

  public static <KType> Optional<@Boxed KType> box(Optional<KType> value) {
    return value.isPresent() ? Optional.of(value.get()) : Optional.empty();
  }
}
