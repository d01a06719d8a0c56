package dev.rainflow.cli.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** The results cannot be written. It passes through a count, and ends the command. */
public final class OutputFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public OutputFailure(IOException cause) {
    super(cause.getMessage(), cause);
  }

  public OutputFailure(String message, IOException cause) {
    super(message, cause);
  }

  /** Returns whether the reader has merely stopped, as head does. */
  public boolean isBrokenPipe() {
    String message = String.valueOf(getMessage());
    return message.equals("Broken pipe")
        || message.contains("pipe is being closed")
        || message.contains("pipe has been ended")
        || isLocalBrokenPipe(message);
  }

  /** Java gives no error number, and the system's words are in the user's language. */
  private static boolean isLocalBrokenPipe(String message) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return message.equals(broken.getMessage());
    }
  }
}
