package dev.riffle.processor.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Why a type's containers can have no class {@code Row}.
 *
 * @param component the component to rename, or null if a class is to blame
 * @param reason the end of a sentence
 */
public record RowClash(@Nullable Component component, String reason) {
  /** Returns null if the names of a row clash with nothing. */
  static @Nullable RowClash find(Shape shape, TypeNaming naming) {
    if (naming.mentionsRoot(Model.ROW)) {
      return new RowClash(null, "their class would hide your own Row, which is in no package");
    }
    Map<String, Component> byGetter = new HashMap<>();
    for (Component component : shape.usableComponents()) {
      Component earlier = byGetter.putIfAbsent(component.getter(), component);
      if (earlier != null) {
        return new RowClash(
            component,
            "%s and %s would both be read by %s()"
                .formatted(earlier.property(), component.property(), component.getter()));
      }
      if (component.getter().equals("getClass")) {
        return new RowClash(
            component,
            component.property() + " would be read by getClass(), which every object has");
      }
    }
    return null;
  }

  /**
   * Returns the error for a type that asks for a slot map. It is on the component, if one is to
   * blame.
   */
  Refusal refusal(Declaration type) {
    return new Refusal(
        component == null ? null : type.fieldNamed(component.property()),
        "the slot map of %s can have no rows, because %s; rename %s"
            .formatted(
                type.rawName().simpleName(),
                reason,
                component == null ? "that class" : component.property()));
  }
}
