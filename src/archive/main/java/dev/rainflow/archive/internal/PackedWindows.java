package dev.rainflow.archive.internal;

import dev.rainflow.archive.ChannelWindows;
import dev.rainflow.archive.Windowing;
import java.io.Serializable;

/**
 * A channel's fragments on their way to another machine. The serial form serves one version only.
 */
public interface PackedWindows extends Serializable {
  String name();

  ChannelWindows unpack(String storedName, Windowing windowing);
}
