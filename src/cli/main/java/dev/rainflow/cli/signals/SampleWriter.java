package dev.rainflow.cli.signals;

import java.io.IOException;
import java.io.OutputStream;

/** Writes generated samples, block after block. */
public interface SampleWriter {
  /** The values of --format. */
  enum Format {
    CSV,
    F64,
    F32,
    I32,
    I16
  }

  /** Writes the first rows of a block, which has one array per channel. */
  void write(long position, double[][] block, int rows, OutputStream out) throws IOException;
}
