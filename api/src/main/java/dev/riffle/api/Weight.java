package dev.riffle.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the number by which elements of a {@link Randomized} type are picked, and so asks for a
 * weighted bag of them. It goes on one record component, field, Kotlin property, or method without
 * parameters, whose type is a primitive number. The weight is read when an element is added or set,
 * and when a setter of its row is called. If the element itself can change, call {@code set(handle,
 * element)} after a change.
 *
 * <pre>{@code
 * @Randomized
 * record Prize(String name, @Weight double odds) {} // gives PrizeWeightedBag
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD, ElementType.FIELD})
public @interface Weight {}
