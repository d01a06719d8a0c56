package dev.rainflow.cli;

import dev.rainflow.io.internal.message.Message;

/** The command line is wrong, which gives exit status 2. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }

  /** For what a builder has refused. */
  UsageException(IllegalArgumentException cause) {
    super(Message.from(cause).forCommandLine(), cause);
  }
}
