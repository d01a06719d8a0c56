package dev.rainflow.io.internal.write;

import java.io.IOException;

/** Writes columns of samples to a stream, block after block. It closes nothing. */
public interface SampleWriter {
  /** Writes the first rows of a block, which has one array per column. */
  void write(double[][] block, int rows) throws IOException;

  /** Writes what the format needs after the last row. */
  default void end() throws IOException {}
}
