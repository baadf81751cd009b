package dev.riffle.processor.template;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Keeps the placeholder boxed: {@code Iterator<@Boxed KType>} is {@code Iterator<Integer>}. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE_USE)
public @interface Boxed {}
