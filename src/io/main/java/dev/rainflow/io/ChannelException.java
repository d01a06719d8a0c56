package dev.rainflow.io;

import java.util.Objects;

/** One channel of a file has no result. The cause says why, and the message ends with its words. */
public sealed class ChannelException extends RecordingException
    permits UnknownChannelException, InvalidSampleException {
  private static final long serialVersionUID = 1L;

  /** The channel's name. */
  private final String channel;

  /** Creates an exception for a channel, with the reason as its cause. */
  public ChannelException(String file, String channel, Throwable cause) {
    this(file, channel, "channel " + channel + ": ", cause);
  }

  ChannelException(String file, String channel, String heading, Throwable cause) {
    super(file, heading + cause.getMessage(), cause);
    this.channel = Objects.requireNonNull(channel);
  }

  /** Returns the channel's name, or what was asked for if there is no such channel. */
  public String channel() {
    return channel;
  }
}
