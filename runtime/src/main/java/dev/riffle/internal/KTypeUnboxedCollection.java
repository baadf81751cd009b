package dev.riffle.internal;

import dev.riffle.api.RandomCollection;
import java.util.Iterator;

/**
 * Stands in for {@code RandomCollection.OfInt} and its siblings, so that a template can call the
 * methods that only they have. The expander replaces it, and it does not ship.
 *
 * @param <KType> the type of the elements
 */
public interface KTypeUnboxedCollection<KType> {
  boolean add(KType value);

  boolean addAll(KType[] values);

  KType[] toArray();

  Iterator<KType> iterator();

  RandomCollection<KType> boxed();
}
