package dev.riffle.internal.save;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a save, with any values, handles and weights. Each array has an index for each.
 */
public final class Entries {
  /** The schema of elements that are held by reference. */
  public static final String OBJECTS = "object";

  /** Describes the columns, as "int" does, or "int id, double x" for an annotated type. */
  public final String schema;

  /** The elements or keys, in one array or in one for each of their components. */
  public final Object[] columns;

  public final int size;

  /** The values of a map, if they are not weights. */
  public Object @Nullable [] values;

  /** The handles, with 0 where an entry was written without one. */
  public long @Nullable [] handles;

  /** The weights, with NaN where an entry was written without one. */
  public double @Nullable [] weights;

  /** Whether equal objects in a set were distinct once, and so are no mistake of the writer's. */
  public boolean mayHaveBecomeEqual;

  /** Creates entries whose columns are yet to be filled. */
  public Entries(String schema, int size) {
    String[] descriptions = schema.isEmpty() ? new String[0] : schema.split(", ", -1);
    this.schema = schema;
    this.size = size;
    columns = new Object[descriptions.length];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = newColumn(descriptions[i].split(" ", 2)[0], size);
    }
  }

  /** Creates entries that keep an array of ints, longs, doubles or objects. */
  public Entries(Object elements) {
    Class<?> type = elements.getClass().getComponentType();
    schema = type.isPrimitive() ? type.getName() : OBJECTS;
    columns = new Object[] {elements};
    size = Array.getLength(elements);
  }

  public static Entries none() {
    return new Entries("", 0);
  }

  private static Object newColumn(String type, int size) {
    return switch (type) {
      case "int" -> new int[size];
      case "long" -> new long[size];
      case "double" -> new double[size];
      case "float" -> new float[size];
      case "short" -> new short[size];
      case "char" -> new char[size];
      case "byte" -> new byte[size];
      case "boolean" -> new boolean[size];
      case OBJECTS -> new Object[size];
      default -> throw new IllegalArgumentException("no column has the type " + type);
    };
  }

  /** Returns the schema of the elements of a class such as IntReservoir, from its name. */
  public static String schemaOf(String kind) {
    if (kind.startsWith("Int")) {
      return "int";
    }
    if (kind.startsWith("Long")) {
      return "long";
    }
    return kind.startsWith("Double") ? "double" : OBJECTS;
  }

  /** Refuses entries that have another schema. */
  public void checkSchema(String expected) {
    if (!schema.equals(expected)) {
      throw new IllegalArgumentException(
          "the elements were stored as (" + schema + ") but are now (" + expected + ")");
    }
  }

  /** Returns the weight of an entry, or the given one if it was written without. */
  public double weightAt(int index, double otherwise) {
    return weights == null || Double.isNaN(weights[index]) ? otherwise : weights[index];
  }

  /** Returns the columns, and then those of the values, handles and weights that there are. */
  public Object[] arrays() {
    List<Object> arrays = new ArrayList<>(Arrays.asList(columns));
    for (Object array : new @Nullable Object[] {values, handles, weights}) {
      if (array != null) {
        arrays.add(array);
      }
    }
    return arrays.toArray();
  }

  /** Returns entries with these columns and another length, which start as these do. */
  public Entries resized(int newSize) {
    var resized = new Entries(schema, newSize);
    ColumnCopies.copyFirst(columns, resized.columns, Math.min(size, newSize));
    resized.values = values == null ? null : Arrays.copyOf(values, newSize);
    resized.handles = handles == null ? null : Arrays.copyOf(handles, newSize);
    resized.weights = weights == null ? null : Arrays.copyOf(weights, newSize);
    resized.mayHaveBecomeEqual = mayHaveBecomeEqual;
    return resized;
  }
}
