package dev.riffle.internal;

import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Reorders a caller's list. */
public final class Lists {
  private Lists() {}

  /** Makes element i what was at {@code order[i]}. If the list throws, it is put back as it was. */
  public static <E extends @Nullable Object> void arrange(List<E> list, E[] before, int[] order) {
    int done = 0;
    try {
      ListIterator<E> links = list instanceof RandomAccess ? null : list.listIterator();
      for (; done < order.length; done++) {
        if (links == null) {
          list.set(done, before[order[done]]);
        } else {
          links.next();
          links.set(before[order[done]]);
        }
      }
    } catch (Throwable e) {
      Steps.undo(done, i -> list.set(i, before[i]), e);
      throw e;
    }
  }
}
