package dev.riffle.processor;

import org.jspecify.annotations.Nullable;

/** Says why no containers can be generated for a type, and what to change. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The compiler's own object for the member to blame, or null for what bears the annotation. */
  final transient @Nullable Object place;

  Refusal(String message) {
    this(null, message);
  }

  Refusal(@Nullable Object place, String message) {
    super(message);
    this.place = place;
  }

  static Refusal onAnnotation() {
    return new Refusal("@Randomized goes on the type of the elements, not on an annotation");
  }

  static Refusal hidden(Object type) {
    return new Refusal(
        ("generated code cannot see %s; neither it nor a type around it may be private,"
                + " and in another package they must be public")
            .formatted(type));
  }

  static Refusal notAClass(Object type) {
    return new Refusal(
        "type = %s.class is not a class or interface; use a built-in container such as IntRandomList"
            .formatted(type));
  }

  static Refusal nameTaken(String name) {
    return new Refusal(
        "the name "
            + name
            + " is taken; choose another with @Randomized(name = \"...\"), or clean if an earlier build left it");
  }

  /** Returns what to tell the user of a failure. */
  static String messageOf(RuntimeException e) {
    return e instanceof Refusal
        ? String.valueOf(e.getMessage())
        : "Riffle could not generate containers: " + e;
  }
}
