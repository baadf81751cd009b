package dev.riffle.processor.model;

import org.jspecify.annotations.Nullable;

/** Says why no containers can be generated for a type, and what to change. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The compiler's own object for the member to blame, or null for what bears the annotation. */
  public final transient @Nullable Object place;

  public Refusal(String message) {
    this(null, message);
  }

  public Refusal(@Nullable Object place, String message) {
    super(message);
    this.place = place;
  }

  public static Refusal onAnnotation() {
    return new Refusal("@Randomized goes on the type of the elements, not on an annotation");
  }

  public static Refusal hidden(Object type) {
    return new Refusal(
        ("generated code cannot see %s; neither it nor a type around it may be private,"
                + " and in another package they must be public")
            .formatted(type));
  }

  public static Refusal ofNameless(Object type) {
    return new Refusal(
        ("no other file can name %s, as when it is in a compact source file; move it to a file of"
                + " its own")
            .formatted(type));
  }

  /** Refuses a Kotlin name, such as {@code default} or one with a space. */
  public static Refusal unwritable(@Nullable Object place, String what) {
    return new Refusal(
        place,
        "the generated code is Java, which cannot write the name of "
            + what
            + "; rename it with a Java identifier that is not a keyword");
  }

  public static Refusal notAClass(Object type) {
    return new Refusal(
        "type = %s.class is not a class or interface; use a built-in container such as IntRandomList"
            .formatted(type));
  }

  public static Refusal nameTaken(String name) {
    return new Refusal(
        "the name "
            + name
            + " is taken; choose another with @Randomized(name = \"...\"), or clean if an earlier build left it");
  }

  /** Returns what to tell the user of a failure. */
  public static String messageOf(RuntimeException e) {
    return e instanceof Refusal
        ? String.valueOf(e.getMessage())
        : "Riffle could not generate containers: " + e;
  }
}
