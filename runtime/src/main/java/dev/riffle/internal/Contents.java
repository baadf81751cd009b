package dev.riffle.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a stored object that people read and edit. A stream that is a {@link Holder} takes
 * and gives it apart from its bytes, which then hold only the state around it.
 */
public final class Contents {
  /** A stream that keeps the contents apart. */
  public interface Holder {
    Contents contents();
  }

  /**
   * An element, or an entry of a map.
   *
   * @param value a map's value, if that is not a weight
   * @param handle 0 for none
   */
  public record Entry(Object key, @Nullable Object value, double weight, long handle) {
    public Entry(Object key) {
      this(key, null, 1, 0);
    }
  }

  public final List<Entry> entries = new ArrayList<>();

  /** The size of a reservoir, or the gap of a shuffle bag. */
  public int setting;

  /** Whether the entries have weights. */
  public boolean weighted;

  /** Whether the entries are not, or may not be, those that the state was stored with. */
  public boolean edited;

  /** Whether the state is only that of a new object, since none was stored. */
  public boolean stateless;

  /** Returns an element of an array of ints, longs, doubles or objects. */
  public static Object get(Object array, int index) {
    if (array instanceof int[] ints) {
      return ints[index];
    }
    if (array instanceof long[] longs) {
      return longs[index];
    }
    return array instanceof double[] doubles ? (Object) doubles[index] : ((Object[]) array)[index];
  }

  public static void set(Object array, int index, Object value) {
    if (array instanceof int[] ints) {
      ints[index] = (Integer) value;
    } else if (array instanceof long[] longs) {
      longs[index] = (Long) value;
    } else if (array instanceof double[] doubles) {
      doubles[index] = (Double) value;
    } else {
      ((Object[]) array)[index] = value;
    }
  }
}
