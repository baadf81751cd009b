package dev.riffle.processor.model;

import dev.riffle.processor.model.Declaration.Member;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where an element's weight comes from.
 *
 * @param access what follows an element and a dot to read it
 * @param component the component that is the weight, if one is
 * @param canChange whether it is a field that is not final, or the getter of one
 */
public record WeightSource(String access, @Nullable Component component, boolean canChange) {
  public static final String WEIGHT = "dev.riffle.api.Weight";

  /** Ends the name of the method on which Kotlin keeps the annotations of a property as such. */
  public static final String OF_PROPERTY = "$annotations";

  /** Returns null if the type has no weight. */
  public static @Nullable WeightSource find(Declaration type, List<Component> components) {
    Member first = null;
    // The compiler copies a record component's annotation to its field and its accessor.
    for (Member member : type.members().stream().filter(Member::isWeight).toList()) {
      if (first != null && !first.name().equals(member.name())) {
        throw new Refusal(
            member.place(),
            "%s has a @Weight already, on %s; keep just one"
                .formatted(type.rawName().simpleName(), first.name()));
      }
      first = first == null ? member : first;
    }
    return first == null ? null : of(first, type, components);
  }

  public static String getterOf(String field) {
    return "get" + Character.toUpperCase(field.charAt(0)) + field.substring(1);
  }

  private static WeightSource of(Member member, Declaration type, List<Component> components) {
    String name = member.name();
    if (name.endsWith(OF_PROPERTY)) {
      throw new Refusal(
          member.place(),
          "@Weight cannot go on a Kotlin property as such, or on one with no field; write @get:Weight");
    }
    if (!member.isNumber()) {
      throw new Refusal(
          member.place(),
          "@Weight cannot be read from "
              + name
              + "; make it a primitive number such as a double, not static, not suspending, with no parameters and no checked exception");
    }
    boolean canChange =
        type.members().stream()
            .filter(Member::isVariable)
            .anyMatch(field -> field.name().equals(name) || getterOf(field.name()).equals(name));
    for (Component component : components) {
      if (component.property().equals(name)
          && (!member.isMethod() || component.accessor().equals(name))) {
        return new WeightSource(component.accessor() + "()", component, canChange);
      }
    }
    // Lombok may yet make a visible field private.
    if (member.isVisible() && member.promisedGetter() == null) {
      return new WeightSource(
          writable(name, member) + (member.isMethod() ? "()" : ""), null, canChange);
    }
    String getter =
        Stream.of(name, getterOf(name), "get" + JavaNames.capitalized(name))
            .filter(
                wanted ->
                    type.members().stream()
                        .anyMatch(
                            m ->
                                m.name().equals(wanted)
                                    && m.isMethod()
                                    && m.isNumber()
                                    && m.isVisible()))
            .findFirst()
            .orElse(member.promisedGetter());
    if (getter == null) {
      throw new Refusal(
          member.place(),
          "generated code cannot read the @Weight "
              + name
              + (type.isKotlin()
                  ? "; make it public and not of a value class, or put @get:Weight on a public property that returns the number"
                  : "; make it visible, or give it a getter"));
    }
    return new WeightSource(writable(getter, member) + "()", null, canChange);
  }

  private static String writable(String name, Member member) {
    if (!JavaNames.isLegal(name)) {
      throw Refusal.unwritable(member.place(), "the @Weight " + member.name());
    }
    return name;
  }
}
