package dev.rainflow.cli.option;

import dev.rainflow.io.internal.message.Message;
import java.util.function.Supplier;

/** The command line is wrong, which gives exit status 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }

  /** For what a builder has refused. */
  public UsageException(RuntimeException cause) {
    super(Message.from(cause).forCommandLine(), cause);
  }

  /** Makes something of flags, and takes an IllegalArgumentException for wrong usage. */
  public static <T> T ifRefused(Supplier<T> making) {
    try {
      return making.get();
    } catch (IllegalArgumentException e) {
      throw new UsageException(e);
    }
  }
}
