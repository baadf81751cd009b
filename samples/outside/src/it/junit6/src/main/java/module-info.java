module example {
  requires dev.riffle.runtime;
}
