package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.internal.coverage.SampleRefusal;
import dev.rainflow.io.ChannelException;
import dev.rainflow.io.InvalidSampleException;
import java.io.IOException;
import java.util.concurrent.CancellationException;

/** Decides what an exception fails: one channel, one record, or the run. */
public final class Failures {
  private Failures() {}

  /** Carries a failed read through code that cannot declare it, such as a task's {@code open}. */
  static final class RecordUnreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final IOException reason;

    RecordUnreadable(IOException reason) {
      super(reason);
      this.reason = reason;
    }
  }

  /** Carries what a caller's listener has thrown past all that would fail a channel with it. */
  public static final class FromListener extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final RuntimeException original;

    private FromListener(RuntimeException original) {
      super(original);
      this.original = original;
    }

    public RuntimeException original() {
      return original;
    }
  }

  static void callListener(Runnable callback) {
    try {
      callback.run();
    } catch (RuntimeException e) {
      throw new FromListener(e);
    }
  }

  /** Returns an exception that fails just its channel. Any other is a bug, or ends the run. */
  static RuntimeException ofOneChannel(RuntimeException e) {
    if (e instanceof IllegalArgumentException
        || (e instanceof IllegalStateException && !(e instanceof CancellationException))
        || e instanceof ArithmeticException) {
      return e;
    }
    throw e;
  }

  /** Returns what the user is told of an exception that has failed a channel. */
  public static ChannelException describe(String file, String channel, RuntimeException e) {
    return switch (e) {
      case SampleRefusal sample ->
          new InvalidSampleException(sample.place().file(), channel, sample.place().where(), e);
      case FilePass.Mismatch mismatch ->
          new ChannelException(mismatch.file, channel, mismatch.reason);
      default -> new ChannelException(file, channel, e);
    };
  }
}
