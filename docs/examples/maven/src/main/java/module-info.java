module example {
  requires dev.rainflow.io;
}
