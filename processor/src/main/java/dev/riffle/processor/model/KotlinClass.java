package dev.riffle.processor.model;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What kapt's metadata or KSP says of a Kotlin class.
 *
 * @param parameters the names in the primary constructor
 * @param stored the properties that have a field
 */
public record KotlinClass(
    boolean isData,
    List<String> parameters,
    List<Property> stored,
    boolean delegates,
    boolean impliedEquals) {
  public record Property(String name, boolean isVar) {}

  public static final Shape OBJECT = Shape.opaque("it is an object");
  public static final Shape NO_CONSTRUCTOR = Shape.opaque("Java cannot call its constructor");
  public static final Shape THROWING = Shape.opaque("its constructor throws a checked exception");

  public static Shape unreadable(String property) {
    return Shape.opaque("its property " + property + " is not public, or is of a value class");
  }

  public boolean isStateless() {
    return stored.isEmpty() && !delegates;
  }

  /**
   * Returns the shape of the class. A processor cannot see an init block, so generated code always
   * calls the constructor of a data class.
   */
  public Shape shape(List<Component> components, boolean statelessSuperclass) {
    return new Shape(components, otherState(statelessSuperclass), null, impliedEquals, false);
  }

  /** Names any state besides the constructor's vals. */
  private @Nullable String otherState(boolean statelessSuperclass) {
    for (Property property :
        stored.stream().sorted(Comparator.comparing(Property::name)).toList()) {
      if (property.isVar()) {
        return "its property " + property.name() + " is a var";
      }
      if (!parameters.contains(property.name())) {
        return "its property " + property.name() + " is outside the constructor";
      }
    }
    if (delegates) {
      return "it holds a delegate";
    }
    return statelessSuperclass ? null : "its superclass may hold state";
  }
}
