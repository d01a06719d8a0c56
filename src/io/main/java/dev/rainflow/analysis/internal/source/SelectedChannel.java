package dev.rainflow.analysis.internal.source;

import dev.rainflow.io.Channel;

/**
 * A channel of a file, under the names that users know it by.
 *
 * @param name its name, or the one that it is an alias of
 * @param label the name, made unique in its file
 * @param order how many channels of that name come before it
 * @param namesakes how many the file has of that name, this one included
 */
public record SelectedChannel(
    Channel channel, String name, String label, int order, int namesakes) {
  /** Returns whether a channel of another file has the same place among equal names. */
  public boolean matches(SelectedChannel other) {
    return order == other.order && (namesakes == other.namesakes || label.equals(other.label));
  }
}
