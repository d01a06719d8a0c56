package dev.rainflow.cli.signals;

/** The samples of a synthetic signal, in blocks that do not depend on one another. */
@FunctionalInterface
interface Waveform {
  /** Changing this changes the digits of every random signal. */
  int BLOCK = 256;

  /** Fills the block that starts at a multiple of {@link #BLOCK}. */
  void fill(long first, double[] block);
}
