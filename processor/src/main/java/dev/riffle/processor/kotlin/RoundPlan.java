package dev.riffle.processor.kotlin;

import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.KSAnnotated;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSFile;
import com.google.devtools.ksp.symbol.Origin;
import dev.riffle.processor.model.Declaration;
import dev.riffle.processor.model.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import kotlin.sequences.Sequence;

/**
 * The annotated Kotlin classes that one round of KSP works on, and the classes that they will give.
 *
 * <p>An incremental build offers only the files that have changed, and hides what it generated from
 * the others. So if a changed class holds the container of an unchanged one, the plan takes in the
 * unchanged one too. It takes the whole file, because KSP remembers outputs by the file.
 */
public final class RoundPlan {
  private static final List<String> ANNOTATIONS =
      List.of(Declaration.RANDOMIZED, Declaration.SEVERAL);

  private final Resolver resolver;
  private final Set<KSClassDeclaration> holders = new LinkedHashSet<>();

  /** The number of type parameters of each coming class, by its qualified name. */
  private final Map<String, Integer> coming = new HashMap<>();

  public RoundPlan(Resolver resolver) {
    this.resolver = resolver;
    add(
        ANNOTATIONS.stream()
            .flatMap(name -> KspTypes.stream(resolver.getSymbolsWithAnnotation(name, false))));
  }

  public List<KSClassDeclaration> holders() {
    return List.copyOf(holders);
  }

  public ComingClasses coming(boolean mayBeRaw) {
    return ComingClasses.of(coming, mayBeRaw);
  }

  /** Returns whether a holder names a class that only its own generation will give. */
  public boolean waitsForItself(KSClassDeclaration holder) {
    List<List<String>> missing = new ArrayList<>();
    Set<String> own = classesOf(holder, missing).keySet();
    return missing.stream().flatMap(List::stream).anyMatch(own::contains);
  }

  private void add(Stream<? extends KSAnnotated> symbols) {
    List<List<String>> missing = new ArrayList<>();
    for (KSClassDeclaration holder : holdersAmong(symbols)) {
      if (holders.add(holder)) {
        coming.putAll(classesOf(holder, missing));
      }
    }
    missing.forEach(this::addSourceOf);
  }

  /** Adds the file that gives the first of the qualified names which a missing class may have. */
  private void addSourceOf(List<String> names) {
    for (String name : names) {
      if (coming.containsKey(name)) {
        return;
      }
      String packageName = name.substring(0, Math.max(name.lastIndexOf('.'), 0));
      for (KSClassDeclaration holder :
          holdersAmong(withNested(resolver.getDeclarationsFromPackage(packageName)))) {
        if (classesOf(holder, new ArrayList<>()).containsKey(name)) {
          KSFile file = Objects.requireNonNull(holder.getContainingFile());
          add(withNested(file.getDeclarations()));
          return;
        }
      }
    }
  }

  private Map<String, Integer> classesOf(KSClassDeclaration holder, List<List<String>> missing) {
    Map<String, Integer> classes = new HashMap<>();
    try {
      for (Model model : new KspReader(resolver, holder, ComingClasses.seeking(missing)).models()) {
        for (String suffix : model.suffixes()) {
          classes.put(model.named(suffix).canonicalName(), model.variables().size());
        }
      }
    } catch (RuntimeException e) {
      // The holder is read again when its turn comes, and that reading reports it.
    }
    return classes;
  }

  private static List<KSClassDeclaration> holdersAmong(Stream<? extends KSAnnotated> symbols) {
    return symbols
        .filter(
            symbol -> symbol instanceof KSClassDeclaration && symbol.getOrigin() == Origin.KOTLIN)
        .filter(
            symbol ->
                ANNOTATIONS.stream()
                    .anyMatch(name -> KspReader.annotations(symbol, name).findAny().isPresent()))
        .map(KSClassDeclaration.class::cast)
        .toList();
  }

  private static Stream<KSDeclaration> withNested(Sequence<KSDeclaration> members) {
    return KspTypes.<KSDeclaration>stream(members)
        .flatMap(
            member ->
                member instanceof KSClassDeclaration type && type.getOrigin() == Origin.KOTLIN
                    ? Stream.concat(Stream.of(type), withNested(type.getDeclarations()))
                    : Stream.empty());
  }
}
