package dev.riffle.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Makes lists, and works on a caller's list in the way that suits its kind. */
public final class Lists {
  private Lists() {}

  /** Returns whether a list reaches any index in constant time, and so has no links to follow. */
  public static boolean isIndexed(List<?> list) {
    // Kotlin's deque is an array, but does not say so.
    return list instanceof RandomAccess
        || list.getClass().getName().equals("kotlin.collections.ArrayDeque");
  }

  /** Returns a new {@code ArrayList} of an array's elements, and copies them only once. */
  public static <E extends @Nullable Object> List<E> copyOf(E[] values) {
    List<E> list = new ArrayList<>(values.length);
    list.addAll(new Lent<>(values));
    return list;
  }

  /**
   * A list whose {@code toArray} returns its own array. {@code addAll} only reads that array, and
   * any other list would copy it first.
   */
  private static final class Lent<E extends @Nullable Object> extends AbstractList<E> {
    private final E[] values;

    Lent(E[] values) {
      this.values = values;
    }

    @Override
    public E get(int index) {
      return values[index];
    }

    @Override
    public int size() {
      return values.length;
    }

    @Override
    public @Nullable Object[] toArray() {
      return values;
    }
  }

  /** Makes element i what was at {@code order[i]}. If the list throws, it is put back as it was. */
  public static <E extends @Nullable Object> void arrange(List<E> list, E[] before, int[] order) {
    int done = 0;
    try {
      ListIterator<E> links = isIndexed(list) ? null : list.listIterator();
      for (; done < order.length; done++) {
        if (links == null) {
          list.set(done, before[order[done]]);
        } else {
          links.next();
          links.set(before[order[done]]);
        }
      }
    } catch (Throwable e) {
      Rollback.undo(done, i -> list.set(i, before[i]), e);
      throw e;
    }
  }
}
