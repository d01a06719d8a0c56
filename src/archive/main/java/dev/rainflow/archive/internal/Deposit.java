package dev.rainflow.archive.internal;

import dev.rainflow.archive.Added;
import dev.rainflow.archive.ChannelWindows;
import java.io.IOException;
import java.util.List;

/** A run of adds to one archive. One thread at a time may use it. */
public interface Deposit {
  /** Stores one source in one transaction. Throws IllegalArgumentException if it does not fit. */
  List<Added> add(String source, List<ChannelWindows> channels) throws IOException;

  /** Returns a sentence for each stretch that replacing has left behind, and that still counts. */
  List<String> leftovers() throws IOException;
}
