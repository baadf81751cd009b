package dev.riffle.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks Riffle's annotation processor for containers of a type. For {@code Particle} it generates
 * {@code ParticleRandomList} in the same package; for {@code Outer.Inner}, {@code
 * Outer_InnerRandomList}. A member with {@link Weight} adds {@code ParticleWeightedBag}.
 *
 * <pre>{@code
 * @Randomized
 * record Particle(int id, double x, double y) {} // gives ParticleRandomList
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PACKAGE})
@Repeatable(Randomized.Several.class)
public @interface Randomized {
  /** Returns how the elements are stored. */
  Layout layout() default Layout.AUTO;

  /** Returns what the generated names start with, in place of the type's own name. */
  String name() default "";

  /** Returns whether a set is generated as well as a list. */
  boolean set() default false;

  /**
   * Returns whether a slot map is generated as well as a list. In columns, its elements can be
   * changed in place through its nested class {@code Row}, as those of a weighted bag can.
   */
  boolean slotMap() default false;

  /**
   * Returns the type to generate containers for, if it is not the annotated one. They go into the
   * package of the annotated declaration.
   */
  Class<?> type() default void.class;

  /** The ways to store elements. */
  enum Layout {
    /**
     * The processor chooses columns if an element can safely be rebuilt from its components, and
     * references otherwise.
     */
    AUTO,
    /**
     * The container has one array for each component. An element is taken apart when it is added,
     * and an equal one is constructed each time it is read.
     */
    COLUMNS,
    /** The container has one array of the objects themselves. */
    REFERENCES
  }

  /** Lets the annotation be repeated. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.PACKAGE})
  @interface Several {
    /** Returns the annotations. */
    Randomized[] value();
  }
}
