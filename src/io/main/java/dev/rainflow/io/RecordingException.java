package dev.rainflow.io;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file cannot be read, or not without a guess. The message names the file, place and cause, in
 * words that are for people and may change.
 */
public class RecordingException extends IOException {
  private static final long serialVersionUID = 1L;

  /** The file's name. */
  private final String file;

  private final boolean unrecognised;

  /** Creates an exception whose message is {@code file: problem}. */
  public RecordingException(String file, String problem) {
    this(file, problem, null, false);
  }

  /** Creates an exception whose message is {@code file: problem}, with its cause. */
  public RecordingException(String file, String problem, Throwable cause) {
    this(file, problem, cause, false);
  }

  private RecordingException(
      String file, String problem, @Nullable Throwable cause, boolean unrecognised) {
    super(Objects.requireNonNull(file) + ": " + Objects.requireNonNull(problem), cause);
    this.file = file;
    this.unrecognised = unrecognised;
  }

  /** Returns an exception for a file that is no recording at all, as opposed to a damaged one. */
  public static RecordingException unrecognised(String file, String problem) {
    return new RecordingException(file, problem, null, true);
  }

  /** Returns the file's name as it was given. */
  public String file() {
    return file;
  }

  /** Returns whether the file is no recording at all, as opposed to a damaged one. */
  public boolean isUnrecognised() {
    return unrecognised;
  }
}
