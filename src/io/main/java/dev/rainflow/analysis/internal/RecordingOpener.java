package dev.rainflow.analysis.internal;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import java.io.IOException;

/** Opens a recording that is no local file. */
@FunctionalInterface
public interface RecordingOpener {
  /** Returns a recording that reuses one block for all rows of a table. The caller closes it. */
  Recording open(ReadOptions options) throws IOException;
}
