package dev.riffle.internal.save;

import java.util.function.Function;

/**
 * A class that can be saved, with the pair of functions that every serializer uses for it.
 *
 * @param <T> the class
 * @param kind the name that its saves have
 * @param save returns the save of an object, which stays as it is
 * @param restore returns a new object, which may keep the arrays of the save
 */
public record SavedClass<T>(
    String kind, Class<?> type, Function<T, Save> save, Function<Save, ?> restore) {
  @SuppressWarnings("unchecked")
  Save saveObject(Object value) {
    return save.apply((T) value);
  }
}
