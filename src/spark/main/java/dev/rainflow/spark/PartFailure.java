package dev.rainflow.spark;

import dev.rainflow.io.ChannelException;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Worded;
import org.jspecify.annotations.Nullable;

/** A failure that can travel from an executor, which one with any cause might not. */
final class PartFailure extends RecordingException implements Worded {
  private static final long serialVersionUID = 1L;

  private final Message wording;
  private final @Nullable String channel;

  PartFailure(RecordingException failure) {
    super(failure.file(), "");
    wording = Message.from(failure);
    channel = failure instanceof ChannelException ofOne ? ofOne.channel() : null;
  }

  boolean isOf(String name) {
    return name.equals(channel);
  }

  @Override
  public String getMessage() {
    return wording.forJava();
  }

  @Override
  public Message wording() {
    return wording;
  }
}
