package dev.riffle.processor.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says whether a type can be taken apart into components and put together again.
 *
 * @param components the arguments of its constructor, or null if generated code cannot use them
 * @param obstacle why columns cannot be used, or null if they can
 * @param doubt why columns might lose something, or null if they cannot
 * @param plainEquals whether equality is known to be that of the components
 * @param plainConstructor whether the constructor is known to do nothing but store them
 */
public record Shape(
    @Nullable List<Component> components,
    @Nullable String obstacle,
    @Nullable String doubt,
    boolean plainEquals,
    boolean plainConstructor) {
  public static final Shape OTHER = opaque("it is neither a record nor a Kotlin data class");

  /** Returns the components, or none if generated code cannot use them. */
  public List<Component> usableComponents() {
    return components == null ? List.of() : components;
  }

  /** Returns this shape with the names and types that generated code uses for its components. */
  Shape namedBy(TypeNaming naming) {
    if (components == null) {
      return this;
    }
    List<String> names =
        JavaNames.distinct(components.stream().map(Component::label).toList(), JavaNames::isLegal);
    List<Component> named = new ArrayList<>();
    for (Component c : components) {
      named.add(
          new Component(
              c.property(),
              names.get(named.size()),
              naming.of(c.typeName()),
              c.accessor(),
              c.nullness()));
    }
    return new Shape(named, obstacle, doubt, plainEquals, plainConstructor);
  }

  public static Shape opaque(String obstacle) {
    return new Shape(null, obstacle, null, false, false);
  }

  public static Shape ofHiddenType(String component) {
    return opaque("generated code cannot see or cannot write the type of " + component);
  }
}
