/**
 * What an object turns into when it is saved, whatever the file format. This package is not
 * exported.
 */
@NullMarked
package dev.riffle.internal.save;

import org.jspecify.annotations.NullMarked;
