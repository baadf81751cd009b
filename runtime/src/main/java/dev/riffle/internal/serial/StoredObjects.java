package dev.riffle.internal.serial;

import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.Saver;
import java.io.Serializable;
import java.util.LinkedList;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a {@link SaveForm}. The class's name and its fields are permanent.
 *
 * <p>A stream looks for a class in the loader of the nearest caller that is not the JDK's. This
 * class has no {@code readObject}, so that caller is the program, which may have a loader of its
 * own, as a plugin does.
 */
@SuppressWarnings({"serial", "JdkObsolete", "NonApiType"})
abstract class StoredObjects implements Serializable {
  private static final long serialVersionUID = 1;

  final Saver saver;
  final @Nullable Object factory;
  final @Nullable Object generator;

  /**
   * The objects among the entries, row by row, or null if there are none. An array or an {@code
   * ArrayList} would be allocated at whatever length a stream claims, and this list is not.
   */
  final @Nullable LinkedList<@Nullable Object> objects;

  StoredObjects(Saver saver, Save save) {
    this.saver = saver;
    factory = save.factory();
    generator = save.readState().generator();
    var found = new LinkedList<@Nullable Object>();
    Object[] arrays = save.entries().arrays();
    for (int row = 0; row < save.entries().size; row++) {
      for (Object array : arrays) {
        if (array instanceof Object[] column) {
          found.add(column[row]);
        }
      }
    }
    objects = found.isEmpty() ? null : found;
  }
}
