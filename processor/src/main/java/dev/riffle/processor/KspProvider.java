package dev.riffle.processor;

import com.google.auto.service.AutoService;
import com.google.devtools.ksp.processing.SymbolProcessor;
import com.google.devtools.ksp.processing.SymbolProcessorEnvironment;
import com.google.devtools.ksp.processing.SymbolProcessorProvider;

/** Generates containers for the Kotlin types that {@code @Randomized} names, under KSP 2. */
@AutoService(SymbolProcessorProvider.class)
public final class KspProvider implements SymbolProcessorProvider {
  /** Is called by KSP. */
  public KspProvider() {}

  @Override
  public SymbolProcessor create(SymbolProcessorEnvironment environment) {
    return new KspProcessor(environment);
  }
}
