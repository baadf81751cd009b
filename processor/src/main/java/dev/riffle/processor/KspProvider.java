package dev.riffle.processor;

import com.google.auto.service.AutoService;
import com.google.devtools.ksp.processing.Dependencies;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.processing.SymbolProcessor;
import com.google.devtools.ksp.processing.SymbolProcessorEnvironment;
import com.google.devtools.ksp.processing.SymbolProcessorProvider;
import com.google.devtools.ksp.symbol.KSAnnotated;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSNode;
import com.google.devtools.ksp.symbol.Origin;
import com.palantir.javapoet.ClassName;
import dev.riffle.processor.kotlin.ComingClasses;
import dev.riffle.processor.kotlin.KspReader;
import dev.riffle.processor.kotlin.KspTypes;
import dev.riffle.processor.kotlin.RoundPlan;
import dev.riffle.processor.model.Model;
import dev.riffle.processor.model.Refusal;
import dev.riffle.processor.write.Sources;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Generates containers for the Kotlin types that {@code @Randomized} names, under KSP 2. */
@AutoService(SymbolProcessorProvider.class)
public final class KspProvider implements SymbolProcessorProvider {
  /** KSP calls this constructor. */
  public KspProvider() {}

  @Override
  public SymbolProcessor create(SymbolProcessorEnvironment environment) {
    return new Rounds(environment);
  }

  /** Finds the annotations in Kotlin sources, and writes their files. Java sources are javac's. */
  private static final class Rounds implements SymbolProcessor {
    private final SymbolProcessorEnvironment environment;
    private final Set<ClassName> written = new HashSet<>();

    Rounds(SymbolProcessorEnvironment environment) {
      this.environment = environment;
    }

    @Override
    public List<KSAnnotated> process(Resolver resolver) {
      var plan = new RoundPlan(resolver);
      List<KSClassDeclaration> deferred = generate(plan.holders(), plan.coming(false), resolver);
      if (deferred.size() == plan.holders().size()) {
        // No other round comes unless one of these is written. Those that wait for their own
        // containers go first, so that the rest can keep their type arguments.
        List<KSClassDeclaration> first = deferred.stream().filter(plan::waitsForItself).toList();
        List<KSClassDeclaration> forced = first.isEmpty() ? List.copyOf(deferred) : first;
        deferred.removeAll(forced);
        deferred.addAll(generate(forced, plan.coming(true), resolver));
      }
      return List.copyOf(deferred);
    }

    /** Returns the holders that name a class which does not exist yet. */
    private List<KSClassDeclaration> generate(
        List<KSClassDeclaration> holders, ComingClasses coming, Resolver resolver) {
      List<KSClassDeclaration> deferred = new ArrayList<>();
      for (KSClassDeclaration holder : holders) {
        try {
          for (Model model : new KspReader(resolver, holder, coming).models()) {
            write(model, holder, resolver);
          }
        } catch (KspTypes.Unresolved e) {
          deferred.add(holder);
        } catch (RuntimeException e) {
          environment
              .getLogger()
              .error(
                  Refusal.messageOf(e),
                  e instanceof Refusal refusal && refusal.place instanceof KSNode member
                      ? member
                      : holder);
        }
      }
      return deferred;
    }

    private void write(Model model, KSClassDeclaration holder, Resolver resolver) {
      model.claim(written);
      if (model.note() != null) {
        // KSP shows nothing below a warning unless the build asks for it.
        environment.getLogger().warn(model.note(), holder);
      }
      // Each file depends on its annotation's source alone, so builds stay incremental.
      var origin = new Dependencies(false, Objects.requireNonNull(holder.getContainingFile()));
      for (Map.Entry<ClassName, String> source : Sources.of(model).entrySet()) {
        String name = source.getKey().simpleName();
        KSClassDeclaration existing =
            resolver.getClassDeclarationByName(
                resolver.getKSNameFromString(source.getKey().canonicalName()));
        if (existing != null && existing.getOrigin() == Origin.KOTLIN) {
          throw Refusal.nameTaken(name);
        }
        try (Writer out =
            new OutputStreamWriter(
                environment
                    .getCodeGenerator()
                    .createNewFile(origin, model.packageName(), name, "java"),
                StandardCharsets.UTF_8)) {
          out.write(source.getValue());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }
}
