/**
 * The expander that turns one generic template into int, long, double and object classes.
 *
 * <p>It serves Riffle's own build and is no part of Riffle's API. It is not registered as a
 * service, so a user's build never loads it.
 */
@NullMarked
package dev.riffle.processor.template;

import org.jspecify.annotations.NullMarked;
