package dev.riffle.testing;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Looks at every field that an object of Riffle's can reach. */
public final class Fields {
  private Fields() {}

  /** Returns the values of the fields. Objects of other libraries count by their identity. */
  public static List<Object> of(Object root) {
    List<Object> values = new ArrayList<>();
    visit(root, values, Collections.newSetFromMap(new IdentityHashMap<>()));
    return values;
  }

  /** Returns the value of a field that an object's own class declares. */
  public static Object read(Object owner, String name) {
    try {
      return read(owner.getClass().getDeclaredField(name), owner);
    } catch (NoSuchFieldException e) {
      throw new LinkageError(name, e);
    }
  }

  private static void visit(Object value, List<Object> values, Set<Object> seen) {
    if (value == null || value instanceof Number || value instanceof Boolean) {
      values.add(value);
      return;
    }
    values.add(System.identityHashCode(value));
    if (!seen.add(value)) {
      return;
    }
    for (int i = 0; value.getClass().isArray() && i < Array.getLength(value); i++) {
      visit(Array.get(value, i), values, seen);
    }
    for (Class<?> type = value.getClass();
        type.getName().startsWith("dev.riffle");
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          visit(read(field, value), values, seen);
        }
      }
    }
  }

  private static Object read(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }
}
