package dev.riffle.iterator;

import dev.riffle.api.OrderedSequence;
import dev.riffle.iterator.internal.KTypeAbstractSpan;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.processor.template.Template;

/**
 * Makes a sequence a span. It stands between the public sequence and the unexported base class, so
 * that no public class names that one.
 *
 * @param <KType> the type of the elements
 */
@Template
abstract class KTypeSequenceBase<KType> extends KTypeAbstractSpan<KType> {
  final KTypeGapBuffer<KType> buffer = new KTypeGapBuffer<>();

  static <KType> KTypeGapBuffer<KType> bufferOf(OrderedSequence<KType> sequence) {
    if (sequence instanceof KTypeArraySequence<KType> known) {
      return known.buffer;
    }
    throw new IllegalArgumentException(
        "not one of Riffle's sequences: " + sequence.getClass().getName());
  }

  @Override
  protected final KTypeWindow<KType> window() {
    return new KTypeWindow<>(buffer, buffer.size());
  }
}
