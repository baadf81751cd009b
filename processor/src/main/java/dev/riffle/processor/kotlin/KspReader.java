package dev.riffle.processor.kotlin;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.ClassKind;
import com.google.devtools.ksp.symbol.KSAnnotated;
import com.google.devtools.ksp.symbol.KSAnnotation;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSFunctionDeclaration;
import com.google.devtools.ksp.symbol.KSName;
import com.google.devtools.ksp.symbol.KSPropertyDeclaration;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.KSTypeParameter;
import com.google.devtools.ksp.symbol.KSTypeReference;
import com.google.devtools.ksp.symbol.KSValueParameter;
import com.google.devtools.ksp.symbol.Modifier;
import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.riffle.processor.kotlin.KotlinType.Marks;
import dev.riffle.processor.model.Component;
import dev.riffle.processor.model.Declaration;
import dev.riffle.processor.model.JavaNames;
import dev.riffle.processor.model.KotlinClass;
import dev.riffle.processor.model.Model;
import dev.riffle.processor.model.Refusal;
import dev.riffle.processor.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the annotations on one Kotlin class into models, or refuses them. */
public final class KspReader {
  private final Resolver resolver;
  private final KSClassDeclaration holder;
  private final JavaTypes types;
  private final ComingClasses coming;
  private final String packageName;

  public KspReader(Resolver resolver, KSClassDeclaration holder, ComingClasses coming) {
    this.resolver = resolver;
    this.holder = holder;
    this.coming = coming;
    types = new JavaTypes(resolver);
    packageName = holder.getPackageName().asString();
  }

  static Stream<KSAnnotation> annotations(@Nullable KSAnnotated annotated, String name) {
    return annotated == null
        ? Stream.empty()
        : KspTypes.<KSAnnotation>stream(annotated.getAnnotations())
            .filter(a -> nameOf(a).equals(name));
  }

  static String nameOf(KSAnnotation annotation) {
    return KspTypes.nameOf(
        KspTypes.expanded(annotation.getAnnotationType().resolve()).getDeclaration());
  }

  static @Nullable Object value(KSAnnotation annotation, String attribute) {
    for (var argument : annotation.getArguments()) {
      KSName name = argument.getName();
      if (name != null && name.asString().equals(attribute)) {
        return argument.getValue();
      }
    }
    return null;
  }

  private static String text(KSAnnotation annotation, String attribute) {
    Object value = value(annotation, attribute);
    return value instanceof KSDeclaration constant
        ? constant.getSimpleName().asString()
        : Objects.toString(value, "");
  }

  public List<Model> models() {
    if (!JavaNames.isLegalForPackage(packageName)) {
      throw Refusal.unwritable(null, "the package " + packageName);
    }
    return Stream.concat(
            annotations(holder, Declaration.RANDOMIZED),
            annotations(holder, Declaration.SEVERAL)
                .flatMap(
                    several ->
                        value(several, "value") instanceof List<?> items
                            ? items.stream()
                            : Stream.empty())
                .map(KSAnnotation.class::cast))
        .map(
            annotation ->
                declaration(typeOf(annotation))
                    .toModel(packageName, name -> text(annotation, name)))
        .toList();
  }

  private KSClassDeclaration typeOf(KSAnnotation annotation) {
    if (!(value(annotation, "type") instanceof KSType named)) {
      return holder;
    }
    if (named.isError()) {
      throw new KspTypes.Unresolved();
    }
    KSDeclaration declaration = KspTypes.expanded(named).getDeclaration();
    if (KspTypes.nameOf(declaration).matches("kotlin\\.Unit|java\\.lang\\.Void")) {
      return holder;
    }
    checkWritable(declaration);
    TypeName name =
        types.ofParameter(
            KotlinType.read(resolver.createKSTypeReferenceFromKSType(named), coming), Marks.NONE);
    if (name.isPrimitive() || name instanceof ArrayTypeName) {
      throw Refusal.notAClass(name);
    }
    return (KSClassDeclaration) declaration;
  }

  private Declaration declaration(KSClassDeclaration type) {
    if (type.getClassKind() == ClassKind.ANNOTATION_CLASS) {
      throw Refusal.onAnnotation();
    }
    List<KSTypeParameter> parameters = typeParameters(type);
    Stream.concat(
            Stream.of(type),
            parameters.stream()
                .flatMap(p -> KspTypes.<KSTypeReference>stream(p.getBounds()))
                .flatMap(KspTypes::mentions))
        .forEach(this::checkReachable);
    return new Declaration(
        types.classOf(type),
        nameOf(type),
        parameters.stream().map(this::variableOf).toList(),
        KspTypes.isVisible(type, null) && KspTypes.isVisible(holder, null),
        KspClasses.isKotlin(type),
        type.getModifiers().contains(Modifier.DATA) ? shapeOf(type) : Shape.OTHER,
        new KspMembers(resolver, packageName).of(type).toList());
  }

  private void checkReachable(KSDeclaration type) {
    if (!KspTypes.isVisible(type, packageName)) {
      throw Refusal.hidden(KspTypes.nameOf(type));
    }
    checkWritable(type);
  }

  private static void checkWritable(KSDeclaration type) {
    Optional<String> component = KspTypes.unwritableName(type);
    if (component.isPresent()) {
      throw Refusal.unwritable(null, component.get());
    }
  }

  /** Returns a type's parameters, after those of any instance that encloses it. */
  private static List<KSTypeParameter> typeParameters(@Nullable KSDeclaration type) {
    return type == null
        ? List.of()
        : Stream.concat(
                typeParameters(KspTypes.enclosingInstance(type)).stream(),
                type.getTypeParameters().stream())
            .toList();
  }

  private TypeName nameOf(KSClassDeclaration type) {
    var own = new KotlinType(type, null, false, List.of(), Marks.NONE);
    return types.applied(type, own.parameters().stream().<TypeName>map(this::variableOf).toList());
  }

  private TypeVariableName variableOf(KSTypeParameter parameter) {
    return TypeVariableName.get(
        parameter.getName().asString(),
        KspTypes.<KSTypeReference>stream(parameter.getBounds())
            .map(bound -> types.ofBound(KotlinType.read(bound, coming)))
            .toArray(TypeName[]::new));
  }

  /** Returns what the nearest annotation on or around a declaration says of wildcards. */
  private static Marks marksAround(@Nullable KSDeclaration declaration) {
    Marks marks =
        declaration == null ? Marks.NONE : Marks.of(KspTypes.stream(declaration.getAnnotations()));
    return declaration == null || marks != Marks.NONE
        ? marks
        : marksAround(declaration.getParentDeclaration());
  }

  private Shape shapeOf(KSClassDeclaration type) {
    KSFunctionDeclaration constructor = type.getPrimaryConstructor();
    if (constructor == null || constructor.getParameters().isEmpty()) {
      return KotlinClass.OBJECT;
    }
    KotlinClass kotlin = KspClasses.of(type);
    List<KSValueParameter> parameters = constructor.getParameters();
    for (int i = 0; i < parameters.size(); i++) {
      String name = kotlin.parameters().get(i);
      KSType parameterType = parameters.get(i).getType().resolve();
      boolean isPublic =
          KspTypes.<KSPropertyDeclaration>stream(UtilsKt.getDeclaredProperties(type))
              .anyMatch(
                  property ->
                      property.getSimpleName().asString().equals(name)
                          && UtilsKt.isPublic(property));
      if (!isPublic || KspTypes.isValueClass(parameterType)) {
        return KotlinClass.unreadable(name);
      }
    }
    if (UtilsKt.isPrivate(constructor)
        || UtilsKt.isProtected(constructor)
        || parameters.stream()
            .anyMatch(
                parameter ->
                    KspTypes.expanded(parameter.getType().resolve()).isSuspendFunctionType())) {
      return KotlinClass.NO_CONSTRUCTOR;
    }
    List<Component> components = new ArrayList<>();
    for (KSValueParameter parameter : parameters) {
      String property = kotlin.parameters().get(components.size());
      if (!KspTypes.mentions(parameter.getType())
          .allMatch(
              each ->
                  KspTypes.isVisible(each, packageName)
                      && KspTypes.unwritableName(each).isEmpty())) {
        return Shape.ofHiddenType(property);
      }
      KotlinType held = KotlinType.read(parameter.getType(), coming);
      if (held.name().equals("kotlin.Unit") && !held.nullable()) {
        // To Java its accessor is void, and so does not fit the constructor.
        return KotlinClass.NO_CONSTRUCTOR;
      }
      components.add(
          component(property, parameter, components.size() + 1, marksAround(constructor)));
    }
    return KspTypes.hasChecked(resolver.getJvmCheckedException(constructor))
        ? KotlinClass.THROWING
        : kotlin.shape(components, KspClasses.hasStatelessSuperclass(type));
  }

  private Component component(
      String property, KSValueParameter parameter, int number, Marks around) {
    KSType type = KspTypes.expanded(parameter.getType().resolve());
    TypeName name = types.ofParameter(KotlinType.read(parameter.getType(), coming), around);
    boolean unmarked = name.isPrimitive() || (!type.isMarkedNullable() && mayBeNull(type));
    ClassName nullness =
        ClassName.get(
            "org.jetbrains.annotations", type.isMarkedNullable() ? "Nullable" : "NotNull");
    return new Component(
        property,
        name,
        "component" + number,
        unmarked ? List.of() : List.of(AnnotationSpec.builder(nullness).build()));
  }

  private static boolean mayBeNull(KSType type) {
    return type.isMarkedNullable()
        || (type.getDeclaration() instanceof KSTypeParameter parameter
            && KspTypes.<KSTypeReference>stream(parameter.getBounds())
                .allMatch(bound -> mayBeNull(bound.resolve())));
  }
}
