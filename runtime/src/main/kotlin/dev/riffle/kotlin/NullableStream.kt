package dev.riffle.kotlin

import java.util.stream.Stream

/**
 * A stream whose elements may be null, as a generated container gives it for a nullable property.
 * Programs have no use for its name.
 *
 * Generated code is Java, and could say this only with an annotation that few programs depend on.
 *
 * @suppress
 */
public class NullableStream<T>(values: Stream<T?>) : Stream<T?> by values
