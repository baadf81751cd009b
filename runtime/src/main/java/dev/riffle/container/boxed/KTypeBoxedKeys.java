package dev.riffle.container.boxed;

import dev.riffle.container.storage.KTypeStore;
import dev.riffle.container.storage.KeyIndex;
import dev.riffle.internal.Elements;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.processor.template.Template;
import org.jspecify.annotations.Nullable;

/** Looks up any object among KType keys. */
@Template
public final class KTypeBoxedKeys {
  private KTypeBoxedKeys() {}

  /** Returns the slot of a key, or -1 if it is not there or of another type. */
  @SuppressWarnings("unchecked")
  public static <KType> int find(KTypeStore<KType> keys, KeyIndex index, @Nullable Object key) {
    KType[] witness = KTypeArrayFactory.empty();
    return key != null && Elements.fits(key, witness) ? keys.find(index, (KType) key) : -1;
  }
}
