package dev.riffle.processor.template;

/** The forms that a template can take. */
public enum Specialization {
  /** The form for {@code int}. */
  INT("int", "Int", "Integer"),
  /** The form for {@code long}. */
  LONG("long", "Long", "Long"),
  /** The form for {@code double}. */
  DOUBLE("double", "Double", "Double"),
  /** The form for {@code byte}. */
  BYTE("byte", "Byte", "Byte"),
  /** The form for {@code short}. */
  SHORT("short", "Short", "Short"),
  /** The form for {@code char}. */
  CHAR("char", "Char", "Character"),
  /** The form for {@code float}. */
  FLOAT("float", "Float", "Float"),
  /** The form for {@code boolean}. */
  BOOLEAN("boolean", "Boolean", "Boolean"),
  /** The generic form. */
  OBJECT("E", "", "E"),
  /** Short for {@link #INT}, {@link #LONG} and {@link #DOUBLE}. */
  PRIMITIVES("", "", ""),
  /** Short for the other five primitives, which have no containers. */
  NARROW("", "", "");

  static final String PLACEHOLDER = "KType";

  final String type;
  final String prefix;
  final String boxed;

  Specialization(String type, String prefix, String boxed) {
    this.type = type;
    this.prefix = prefix;
    this.boxed = boxed;
  }

  boolean isPrimitive() {
    return this != OBJECT;
  }

  boolean includes(Specialization specialization) {
    boolean wide = specialization == INT || specialization == LONG || specialization == DOUBLE;
    return this == specialization
        || (specialization.isPrimitive() && this == (wide ? PRIMITIVES : NARROW));
  }

  /** Fills in the placeholder in text that needs no parsing: names, comments and strings. */
  String substitute(String text) {
    String typed =
        isPrimitive()
            ? text.replaceAll("(?m)^ *\\* @param <KType>.*\\n", "")
                .replaceAll("(?m)^ *\\*\\n( *\\*/)", "$1")
                .replace("<KType>", "")
            : text.replace("<KType>", "<E>");
    return NameTable.regularize(
        typed
            .replaceAll("\\bKType\\b", isPrimitive() ? type : "object")
            .replace(PLACEHOLDER, prefix));
  }
}
