package dev.rainflow.archive.internal.write;

import dev.rainflow.io.ChannelException;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;
import dev.rainflow.io.internal.message.Worded;

/** One channel's data does not fit what the archive holds. */
public final class ChannelRefusal extends IllegalArgumentException implements Worded {
  private static final long serialVersionUID = 1L;

  private final String channel;
  private final Message reason;
  private final boolean uncut;

  ChannelRefusal(String channel, Message reason, boolean uncut) {
    super("channel " + channel + ": " + reason.forJava());
    this.channel = channel;
    this.reason = reason;
    this.uncut = uncut;
  }

  /** Returns whether counting the source again, at the borders that are stored now, may mend it. */
  public boolean isUncut() {
    return uncut;
  }

  /** Returns it as the failure of a file. */
  public ChannelException inFile(String file) {
    return new ChannelException(file, channel, new Refusal(reason));
  }

  @Override
  public Message wording() {
    return Message.of("channel " + channel + ": ", reason);
  }
}
