package dev.rainflow.io;

/** There is no file of the given name. */
public final class MissingFileException extends RecordingException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception for a file, with what the system said. */
  public MissingFileException(String file, Throwable cause) {
    super(file, "no such file", cause);
  }
}
