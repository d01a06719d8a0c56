package dev.rainflow.cli.option;

import dev.rainflow.io.internal.message.Message;

/** The command line is wrong, which gives exit status 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }

  /** For what a builder has refused. */
  public UsageException(IllegalArgumentException cause) {
    super(Message.from(cause).forCommandLine(), cause);
  }
}
