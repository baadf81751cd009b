package dev.riffle.api;

import dev.riffle.processor.template.Template;

/**
 * Takes an element of a {@link SlotMap} with its handle.
 *
 * @param <KType> the type of the elements
 */
@Template(nested = true)
@FunctionalInterface
public interface KTypeHandleConsumer<KType> {
  /** Takes one element. */
  void accept(long handle, KType value);
}
