package dev.riffle.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Writes a user's types so that they mean the same within a generated class. A member type of that
 * class would hide a class of the same name, and a type variable would hide a class or a package.
 */
final class TypeNaming {
  /**
   * The member types that every generated container inherits or declares. A test holds this list to
   * the runtime.
   */
  private static final Set<String> MEMBER_TYPES =
      Set.of("OfInt", "OfLong", "OfDouble", Model.FACTORY);

  /** The packages of Riffle and of what it builds on start with these. */
  private static final Set<String> PACKAGE_ROOTS = Set.of("java", "dev", "org");

  /** The first name in the full name of each class that the declaration mentions. */
  private final Set<String> roots = new HashSet<>();

  private final Map<String, String> variables = new HashMap<>();

  /** Chooses the names for a declaration whose generated classes start with a base name. */
  TypeNaming(Declaration type, String baseName) {
    List<TypeName> mentioned = new ArrayList<>(List.of(type.name()));
    type.variables().forEach(variable -> mentioned.addAll(variable.bounds()));
    type.shape().usableComponents().forEach(component -> mentioned.add(component.typeName()));
    mentioned.forEach(each -> replace(each, this::noteRoot));

    List<String> wishes = type.variables().stream().map(TypeVariableName::name).toList();
    List<String> names = JavaNames.distinct(wishes, name -> isFree(name, baseName));
    for (int i = 0; i < wishes.size(); i++) {
      if (variables.put(wishes.get(i), names.get(i)) != null) {
        throw new Refusal(
            "the type parameter %s of %s hides that of a class around it; rename one of them"
                .formatted(wishes.get(i), type.rawName().simpleName()));
      }
    }
  }

  private ClassName noteRoot(ClassName type) {
    String root = type.canonicalName().replaceFirst("\\..*", "");
    if (MEMBER_TYPES.contains(root)) {
      throw new Refusal(
          "a generated container has a member called %1$s, which hides your %1$s; rename yours, or move it into a package"
              .formatted(root));
    }
    roots.add(root);
    return type;
  }

  private boolean isFree(String variable, String baseName) {
    return JavaNames.isLegalForType(variable)
        && !MEMBER_TYPES.contains(variable)
        && !variable.equals(Model.ROW)
        && !PACKAGE_ROOTS.contains(variable)
        && !roots.contains(variable)
        && Model.SUFFIXES.stream().noneMatch(suffix -> variable.equals(baseName + suffix));
  }

  /** Returns whether the full name of a class that the declaration mentions starts with a name. */
  boolean mentionsRoot(String name) {
    return roots.contains(name);
  }

  TypeName of(TypeName type) {
    return replace(type, TypeNaming::ofClass);
  }

  /** Returns a type variable as it is declared, with its bounds. */
  TypeVariableName ofDeclared(TypeVariableName variable) {
    return renamed(variable).withBounds(variable.bounds().stream().map(this::of).toList());
  }

  /**
   * JavaPoet never qualifies a class of the same package, so the package joins the name. The class
   * loses any {@code @Nullable}, which cannot stand before a package.
   */
  static ClassName ofClass(ClassName type) {
    ClassName top = type.topLevelClassName();
    if (!MEMBER_TYPES.contains(top.simpleName())) {
      return type;
    }
    List<String> nested = type.simpleNames().subList(1, type.simpleNames().size());
    return ClassName.get("", top.canonicalName(), nested.toArray(String[]::new));
  }

  private TypeVariableName renamed(TypeVariableName variable) {
    return TypeVariableName.get(variables.getOrDefault(variable.name(), variable.name()));
  }

  /**
   * Returns a type with its variables renamed, and each of its classes passed through a function.
   */
  private TypeName replace(TypeName type, UnaryOperator<ClassName> classes) {
    if (type instanceof ClassName named) {
      return classes.apply(named);
    }
    if (type instanceof TypeVariableName variable) {
      return renamed(variable).annotated(type.annotations());
    }
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(replace(array.componentType(), classes))
          .annotated(type.annotations());
    }
    if (type instanceof WildcardTypeName wildcard) {
      return wildcard.lowerBounds().isEmpty()
          ? WildcardTypeName.subtypeOf(replace(wildcard.upperBounds().get(0), classes))
          : WildcardTypeName.supertypeOf(replace(wildcard.lowerBounds().get(0), classes));
    }
    return type instanceof ParameterizedTypeName generic ? replaceIn(generic, classes) : type;
  }

  private TypeName replaceIn(ParameterizedTypeName generic, UnaryOperator<ClassName> classes) {
    List<TypeName> arguments =
        generic.typeArguments().stream().map(argument -> replace(argument, classes)).toList();
    if (generic.enclosingType() != null) {
      return ((ParameterizedTypeName) replaceIn(generic.enclosingType(), classes))
          .nestedClass(generic.rawType().simpleName(), arguments)
          .annotated(generic.annotations());
    }
    // JavaPoet writes the annotations of the raw type, which it takes from the whole.
    return ParameterizedTypeName.get(
        (ClassName) replace(generic.rawType(), classes), arguments.toArray(TypeName[]::new));
  }
}
