package dev.rainflow.io;

/** A file has no channel of the name or the number that was asked for. */
public final class UnknownChannelException extends ChannelException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception for what was asked for, with the reason as its cause. */
  public UnknownChannelException(String file, String channel, Throwable cause) {
    super(file, channel, "", cause);
  }
}
