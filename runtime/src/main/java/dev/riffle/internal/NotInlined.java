package dev.riffle.internal;

/**
 * The base of a class whose static methods C2 compiles apart from their callers. That leaves a hot
 * loop all the registers, and keeps a rare path from making its caller too big to inline.
 *
 * <p>Nothing here is thrown. C2 treats the methods of any {@link Throwable} so, provided the call
 * is not in the very method that it set out to compile. So a looping caller goes through a small
 * method that only forwards. Results depend on none of this.
 */
public abstract class NotInlined extends Throwable {
  private static final long serialVersionUID = 1;

  protected NotInlined() {}
}
