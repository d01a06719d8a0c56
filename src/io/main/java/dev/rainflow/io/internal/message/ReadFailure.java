package dev.rainflow.io.internal.message;

import dev.rainflow.io.RecordingException;

/** A file cannot be read, for a reason whose wording names options. */
public final class ReadFailure extends RecordingException implements Worded {
  private static final long serialVersionUID = 1L;

  private final Message wording;

  private final boolean unrecognised;

  /** Takes the parts of a {@linkplain Message#of message}. */
  public ReadFailure(String file, Object... parts) {
    this(false, file, Message.of(parts));
  }

  private ReadFailure(boolean unrecognised, String file, Message problem) {
    super(file, problem.forJava());
    this.wording = Message.of(file, ": ", problem);
    this.unrecognised = unrecognised;
  }

  /** Returns the failure of a file that is no recording at all, which a folder passes over. */
  public static ReadFailure noRecording(String file, Object... parts) {
    return new ReadFailure(true, file, Message.of(parts));
  }

  @Override
  public boolean isUnrecognised() {
    return unrecognised;
  }

  @Override
  public Message wording() {
    return wording;
  }
}
