package dev.riffle.iterator;

import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.internal.Rollback;
import dev.riffle.internal.Sizes;
import dev.riffle.iterator.internal.UncheckedIo;
import dev.riffle.processor.template.Template;
import java.io.Flushable;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Appends each value and a delimiter to a text sink.
 *
 * @param <KType> the type of the values
 */
@Template
final class KTypePrinter<KType> implements OutputIterator<KType>, Flushable {
  private final Appendable sink;
  private final String delimiter;

  /** If this function is null, a value is appended as it is, which makes no string for a number. */
  private final @Nullable Function<? super KType, ? extends CharSequence> format;

  KTypePrinter(
      Appendable sink,
      String delimiter,
      @Nullable Function<? super KType, ? extends CharSequence> format) {
    this.sink = Objects.requireNonNull(sink, "sink");
    this.delimiter = Objects.requireNonNull(delimiter, "delimiter");
    this.format = format;
  }

  @Override
  public void put(KType value) {
    String text = format == null ? value + delimiter : format.apply(value) + delimiter;
    UncheckedIo.run(() -> sink.append(text));
  }

  @Override
  public void putAll(KType[] values) {
    print(values.length, (text, i) -> append(text, values[i]));
  }

  @Override
  public void putAll(Span<? extends KType> values) {
    print(values.size(), (text, i) -> append(text, values.get(i)));
  }

  @Override
  public void putRepeated(KType value, int count) {
    print(Sizes.checkCount(count), (text, i) -> append(text, value));
  }

  private void append(StringBuilder text, KType value) {
    if (format == null) {
      text.append(value);
    } else {
      text.append(format.apply(value));
    }
  }

  /** Writes a block of text at a time. If a value has no text, those before it are written. */
  private void print(int count, ObjIntConsumer<StringBuilder> appendValue) {
    var text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      try {
        appendValue.accept(text, i);
      } catch (Throwable e) {
        Rollback.afterFailure(e, () -> send(text));
        throw e;
      }
      text.append(delimiter);
      if (text.length() >= UncheckedIo.BLOCK || i == count - 1) {
        send(text);
      }
    }
  }

  private void send(StringBuilder text) {
    UncheckedIo.run(() -> sink.append(text.toString()));
    text.setLength(0);
  }

  @Override
  public void flush() {
    UncheckedIo.flush(sink);
  }
}
