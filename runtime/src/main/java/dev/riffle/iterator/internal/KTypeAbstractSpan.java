package dev.riffle.iterator.internal;

import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.riffle.api.Cursor;
import dev.riffle.api.Span;
import dev.riffle.internal.Elements;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.Lists;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Several;
import dev.riffle.processor.template.Template;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.StringJoiner;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The methods that a fixed window and a growing sequence share.
 *
 * @param <KType> the type of the elements
 */
@Template
public abstract class KTypeAbstractSpan<KType> implements Span<KType> {
  /** Returns a window on the elements that there are now. */
  protected abstract KTypeWindow<KType> window();

  @Override
  public Span<KType> slice(int from, int to) {
    return window().subWindow(from, to);
  }

  @Override
  public Span<KType> reversed() {
    return window().flipped();
  }

  @Override
  public Span<KType> readOnly() {
    return window().locked();
  }

  @Override
  public Cursor<KType> begin() {
    return new KTypeWindowCursor<>(window(), 0);
  }

  @Only(PRIMITIVES)
  public KType[] toArray() {
    return window().snapshot();
  }

  @Only(OBJECT)
  @Override
  public List<KType> toList() {
    KTypeArraySlice<KType> run = window().direct();
    return Lists.copyOf(
        run != null && run.array.length == size() ? run.array : window().snapshot());
  }

  @Override
  public Stream<KType> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  @Override
  public Spliterator<KType> spliterator() {
    return new KTypeWindowSpliterator<>(this);
  }

  @Override
  public Iterator<KType> iterator() {
    return new KTypeWindowIterator<>(window());
  }

  @Override
  public String toString() {
    var text = new StringJoiner(", ", "[", "]");
    for (KType value : window().snapshot()) {
      text.add(Elements.text(value, this));
    }
    return text.toString();
  }

  /**
   * Returns what Jackson writes. The return type tells Jackson the type of the elements, so that it
   * can name their subtypes.
   */
  @JsonValue
  final @Several List<KType> toJson() {
    return KTypeArrayFactory.several(window().snapshot());
  }
}
