package dev.riffle.iterator;

import static dev.riffle.processor.template.Specialization.OBJECT;

import dev.riffle.api.Span;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Template;
import java.util.List;

/**
 * Makes spans of KType values.
 *
 * <pre>{@code
 * int[] digits = {3, 1, 4, 1, 5};
 * IntAlgorithms.reverse(IntSpans.of(digits).slice(0, 3)); // 4 1 3 1 5
 * }</pre>
 */
@Template
public final class KTypeSpans {
  private KTypeSpans() {}

  /** Returns a view of an array. */
  public static <KType> Span<KType> of(KType[] array) {
    return KTypeWindow.of(array);
  }

  /**
   * Returns a view of the elements that a list has now. In a linked list, reaching an element takes
   * time in proportion to its distance from the last one used, so a walk is linear.
   */
  @Only(OBJECT)
  public static <KType> Span<KType> of(List<KType> list) {
    return new KTypeWindow<>(new KTypeListStorage<>(list), list.size());
  }
}
