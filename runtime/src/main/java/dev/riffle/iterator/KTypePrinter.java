package dev.riffle.iterator;

import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.internal.Io;
import dev.riffle.internal.Sizes;
import dev.riffle.processor.template.Template;
import java.io.Flushable;
import java.util.Objects;
import java.util.function.ObjIntConsumer;

/**
 * Appends each value and a delimiter to a text sink.
 *
 * @param <KType> the type of the values
 */
@Template
final class KTypePrinter<KType> implements OutputIterator<KType>, Flushable {
  private final Appendable sink;
  private final String delimiter;

  KTypePrinter(Appendable sink, String delimiter) {
    this.sink = Objects.requireNonNull(sink, "sink");
    this.delimiter = Objects.requireNonNull(delimiter, "delimiter");
  }

  @Override
  public void put(KType value) {
    Io.run(() -> sink.append(value + delimiter));
  }

  @Override
  public void putAll(KType[] values) {
    print(values.length, (text, i) -> text.append(values[i]));
  }

  @Override
  public void putAll(Span<? extends KType> values) {
    print(values.size(), (text, i) -> text.append(values.get(i)));
  }

  @Override
  public void putRepeated(KType value, int count) {
    print(Sizes.checkCount(count), (text, i) -> text.append(value));
  }

  private void print(int count, ObjIntConsumer<StringBuilder> appendValue) {
    var text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      appendValue.accept(text, i);
      text.append(delimiter);
      if (text.length() >= Io.BLOCK || i == count - 1) {
        Io.run(() -> sink.append(text.toString()));
        text.setLength(0);
      }
    }
  }

  @Override
  public void flush() {
    Io.flush(sink);
  }
}
