/** Riffle's containers, iterators, algorithms and random number engines. */
module dev.riffle.runtime {
  requires transitive dev.riffle.api;
  requires static org.jspecify;

  exports dev.riffle.algorithm;
  exports dev.riffle.container;
  exports dev.riffle.iterator;
  exports dev.riffle.random;
}
