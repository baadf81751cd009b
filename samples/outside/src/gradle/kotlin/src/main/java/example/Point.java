package example;

/** KSP does not read the annotations of a Java type, so Kotlin asks for its container. */
public record Point(int x, int y) {}
