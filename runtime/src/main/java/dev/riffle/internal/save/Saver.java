package dev.riffle.internal.save;

import static java.util.stream.Collectors.toList;

import dev.riffle.internal.Platform;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Turns the objects of one package into saves, and back. A stream of Java's serialization holds the
 * saver beside the save, so the name of each subclass is permanent.
 *
 * <p>A saver finds its classes by their names, so that a shrinker can drop those which a program
 * does not use. The shrinker rules keep two static methods that no code calls directly: {@code
 * saved()}, which each savable class has, and {@code olderProxies()}, which names the proxies that
 * only the streams of earlier releases hold.
 */
public abstract class Saver implements Serializable {
  private static final long serialVersionUID = 1;

  private static final String RULES = "; a shrinker needs the rules in Riffle's META-INF/proguard";

  protected Saver() {}

  /**
   * Returns the classes that this saver knows. Of two that could hold a save, the plainer is first.
   */
  public abstract List<SavedClass<?>> classes();

  /** Returns the names that templates have for objects, ints, longs and doubles. */
  protected static List<String> forEachElementType(String... templates) {
    List<String> names = new ArrayList<>();
    for (String prefix : List.of("", "Int", "Long", "Double")) {
      for (String template : templates) {
        names.add(prefix + template);
      }
    }
    return names;
  }

  /** Returns those of the named classes in a saver's package that the program has. */
  protected static List<SavedClass<?>> find(Class<?> saver, List<String> names, String... more) {
    String prefix = saver.getName().substring(0, saver.getName().lastIndexOf('.') + 1);
    return Stream.concat(names.stream(), Stream.of(more))
        .map(name -> Platform.classOrNull(prefix + name))
        .filter(Objects::nonNull)
        .map(Saver::savedClassOf)
        .collect(toList());
  }

  private static SavedClass<?> savedClassOf(Class<?> type) {
    try {
      Method saved = type.getDeclaredMethod("saved");
      saved.setAccessible(true);
      return (SavedClass<?>) saved.invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot call saved() of " + type.getName() + RULES, e);
    }
  }

  /** Returns the save of an object. Its entries have one column, or none. */
  public final Save save(Object value) {
    for (SavedClass<?> saved : classes()) {
      if (saved.type().isInstance(value)) {
        return saved.saveObject(value);
      }
    }
    throw new IllegalArgumentException("Riffle cannot save a " + value.getClass().getName());
  }

  /** Returns the object that a save describes, or refuses the save. */
  public final Object restore(Save save) {
    for (SavedClass<?> saved : classes()) {
      if (saved.kind().equals(save.kind())) {
        return saved.restore().apply(save);
      }
    }
    throw new IllegalArgumentException(
        "unknown kind: "
            + save.kind()
            + ". A program that was shrunk opens only the classes that it uses");
  }
}
