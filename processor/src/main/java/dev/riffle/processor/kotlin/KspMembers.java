package dev.riffle.processor.kotlin;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.AnnotationUseSiteTarget;
import com.google.devtools.ksp.symbol.KSAnnotated;
import com.google.devtools.ksp.symbol.KSAnnotation;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSFunctionDeclaration;
import com.google.devtools.ksp.symbol.KSPropertyDeclaration;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.KSTypeReference;
import com.google.devtools.ksp.symbol.KSValueParameter;
import com.google.devtools.ksp.symbol.Modifier;
import dev.riffle.processor.model.Declaration.Member;
import dev.riffle.processor.model.JavaNames;
import dev.riffle.processor.model.WeightSource;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the properties and functions of a type from KSP, as the fields and methods that they
 * become.
 */
record KspMembers(Resolver resolver, String packageName) {
  Stream<Member> of(KSClassDeclaration type) {
    Stream<Member> own =
        Stream.concat(
            KspTypes.<KSPropertyDeclaration>stream(UtilsKt.getDeclaredProperties(type))
                .flatMap(property -> of(property, type)),
            KspTypes.<KSFunctionDeclaration>stream(UtilsKt.getDeclaredFunctions(type))
                .map(this::of));
    return Stream.concat(
        own,
        KspTypes.<KSTypeReference>stream(type.getSuperTypes())
            .map(reference -> KspTypes.expanded(reference.resolve()))
            .filter(parent -> !parent.isError())
            .flatMap(parent -> of((KSClassDeclaration) parent.getDeclaration())));
  }

  private static Stream<KSAnnotation> weights(@Nullable KSAnnotated annotated) {
    return KspReader.annotations(annotated, WeightSource.WEIGHT);
  }

  private static boolean isNumber(@Nullable KSTypeReference reference) {
    KSType type = reference == null ? null : KspTypes.expanded(reference.resolve());
    return type != null
        && !type.isMarkedNullable()
        && KspTypes.nameOf(type.getDeclaration())
            .matches("kotlin\\.(Byte|Short|Int|Long|Float|Double)");
  }

  private Member of(KSFunctionDeclaration function) {
    boolean isWeight = weights(function).findAny().isPresent();
    String name = function.getSimpleName().asString();
    return new Member(
        isWeight ? Objects.requireNonNullElse(resolver.getJvmName(function), name) : name,
        true,
        function.getParameters().isEmpty()
            && function.getExtensionReceiver() == null
            && !function.getModifiers().contains(Modifier.SUSPEND)
            && isNumber(function.getReturnType())
            && !KspTypes.hasChecked(resolver.getJvmCheckedException(function)),
        KspTypes.isVisible(function, packageName),
        isWeight,
        false,
        null,
        function);
  }

  private Stream<Member> of(KSPropertyDeclaration property, KSClassDeclaration owner) {
    String name = property.getSimpleName().asString();
    KSFunctionDeclaration constructor = owner.getPrimaryConstructor();
    Stream<KSValueParameter> parameters =
        constructor == null ? Stream.empty() : constructor.getParameters().stream();
    // A missing target is null.
    List<@Nullable AnnotationUseSiteTarget> targets =
        Stream.concat(
                weights(property),
                parameters
                    .filter(p -> (p.isVal() || p.isVar()) && name.equals(String.valueOf(p)))
                    .flatMap(KspMembers::weights))
            .<@Nullable AnnotationUseSiteTarget>map(KSAnnotation::getUseSiteTarget)
            .toList();
    boolean onGetter =
        targets.contains(AnnotationUseSiteTarget.GET)
            || weights(property.getGetter()).findAny().isPresent();
    boolean onField = !onGetter && !targets.isEmpty();
    if (onField
        && (targets.contains(AnnotationUseSiteTarget.PROPERTY) || !property.getHasBackingField())) {
      return Stream.of(
          new Member(
              name + WeightSource.OF_PROPERTY, true, false, false, true, false, null, property));
    }
    boolean ofValueClass = KspTypes.isValueClass(property.getType().resolve());
    boolean isNumber = ofValueClass || isNumber(property.getType());
    boolean isVisible = !ofValueClass && KspTypes.isVisible(property, packageName);
    boolean isBare =
        !KspClasses.isKotlin(property)
            || KspReader.annotations(property, "kotlin.jvm.JvmField").findAny().isPresent();
    boolean isVariable = property.isMutable() && property.getHasBackingField();
    if (isBare || property.getGetter() == null || (!onField && !onGetter)) {
      return Stream.of(
          new Member(
              name, false, isNumber, isBare && isVisible, onField, isVariable, null, property));
    }
    String getter = Objects.requireNonNullElse(resolver.getJvmName(property.getGetter()), name);
    // If Java cannot call the getter, the weight may still be read as a component.
    boolean byGetter = onGetter && JavaNames.isLegal(getter);
    String named =
        isVisible && JavaNames.isLegal(getter) && !JavaNames.isLegal(name) ? getter : null;
    boolean throwsChecked =
        KspTypes.hasChecked(resolver.getJvmCheckedException(property.getGetter()));
    return Stream.of(
        new Member(name, false, isNumber, false, !byGetter, isVariable, named, property),
        new Member(
            getter, true, isNumber && !throwsChecked, isVisible, byGetter, false, null, property));
  }
}
