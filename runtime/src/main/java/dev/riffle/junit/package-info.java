/**
 * JUnit Jupiter extensions that find tests which depend on order, and replay their failures. They
 * need JUnit 5.14 or later.
 */
@NullMarked
package dev.riffle.junit;

import org.jspecify.annotations.NullMarked;
