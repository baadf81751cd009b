/** The interfaces and annotations that programs are written against. */
module dev.riffle.api {
  requires static org.jspecify;

  exports dev.riffle.api;
}
