/** Riffle's containers, iterators, algorithms and random number engines. */
module dev.riffle.runtime {
  requires transitive dev.riffle.api;
  requires static kotlin.stdlib;
  requires static org.jspecify;

  exports dev.riffle.algorithm;
  exports dev.riffle.container;
  exports dev.riffle.iterator;
  exports dev.riffle.junit;
  exports dev.riffle.kotlin;
  exports dev.riffle.random;

  // JUnit makes the extension by reflection. ReadsJUnit says why this module does not require it.
  opens dev.riffle.junit;
}
