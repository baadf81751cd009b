package dev.riffle.internal;

import static dev.riffle.processor.template.Specialization.NARROW;
import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import java.util.Collection;
import java.util.List;

/** Makes arrays of KType values. */
@Template({PRIMITIVES, NARROW, OBJECT})
public final class KTypeArrayFactory {
  private static final Object EMPTY = create(0);

  private KTypeArrayFactory() {}

  /** Returns a shared array of length 0. */
  @SuppressWarnings("unchecked")
  public static <KType> KType[] empty() {
    return (KType[]) EMPTY;
  }

  /** Returns a new array. One for objects is an {@code Object[]}, and must not reach a user. */
  @SuppressWarnings("unchecked")
  public static <KType> KType[] create(int length) {
    return (KType[]) new Object[length];
  }

  @Only(PRIMITIVES)
  @PrimitiveName("of")
  public static <KType> KType[] ofPrimitives(KTypeUnboxedCollection<KType> values) {
    return values.toArray();
  }

  /** Returns the elements of a collection in an array of its own. */
  @Only(OBJECT)
  @SuppressWarnings("unchecked")
  public static <KType> KType[] of(Collection<? extends KType> values) {
    return (KType[]) values.toArray();
  }

  /**
   * Returns new values as the public methods do: objects in a list, and primitives in the array
   * itself.
   */
  @Only(OBJECT)
  public static <KType> List<KType> several(KType[] values) {
    return Lists.copyOf(values);
  }

  @Only(PRIMITIVES)
  @PrimitiveName("several")
  public static <KType> KType[] severalPrimitives(KType[] values) {
    return values;
  }
}
