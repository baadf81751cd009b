/** Riffle's containers, iterators, algorithms and random number engines. */
@SuppressWarnings("module") // Jackson is optional.
module dev.riffle.runtime {
  requires transitive dev.riffle.api;
  requires static com.fasterxml.jackson.annotation;
  requires static kotlin.stdlib;
  requires static kotlinx.coroutines.core;
  requires static kotlinx.serialization.core;
  requires static org.jspecify;

  exports dev.riffle.algorithm;
  exports dev.riffle.container;
  exports dev.riffle.iterator;
  exports dev.riffle.junit;
  exports dev.riffle.kotlin;
  exports dev.riffle.loot;
  exports dev.riffle.python;
  exports dev.riffle.random;
  exports dev.riffle.sampling;

  // JUnit makes the extension by reflection. ReadsJUnit says why this module does not require it.
  opens dev.riffle.junit;

  // Jackson calls the methods that are annotated for it. Those annotations have no arguments, since
  // javac would warn of each argument in a program that lacks Jackson.
  opens dev.riffle.container to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
  opens dev.riffle.iterator to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
  opens dev.riffle.iterator.internal to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
  opens dev.riffle.python to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
  opens dev.riffle.random to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
  opens dev.riffle.sampling to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
}
