package dev.rainflow.io.internal.text.rows;

/**
 * How a pass goes about its text. No value, place, note or error depends on it.
 *
 * @param bytes the size of a chunk
 */
record ChunkSettings(int bytes, int threads, Scanning scanning) {
  /** When ordinary rows are read in C, provided that the native library is there. */
  enum Scanning {
    NEVER,
    /** Once there is enough text to repay loading the library. */
    WHERE_IT_PAYS,
    ALWAYS
  }
}
