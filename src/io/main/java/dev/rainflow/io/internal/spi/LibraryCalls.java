package dev.rainflow.io.internal.spi;

import dev.rainflow.io.RecordingException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedChannelException;

/** Turns whatever a library throws at a damaged file into a message of one line. */
public final class LibraryCalls {
  private static final int MAX_DETAIL = 200;

  /** Work that calls a library. */
  public interface Call<T> {
    T run() throws IOException;
  }

  private LibraryCalls() {}

  /**
   * Runs the call.
   *
   * @param place such as "byte 512, the footer"
   */
  public static <T> T guard(String file, String place, Call<T> call) throws IOException {
    try {
      return call.run();
    } catch (OutOfMemoryError e) {
      throw new RecordingException(
          file,
          printable(place)
              + ": it is corrupt, or needs more memory than Java has; choose fewer channels, or raise -Xmx",
          e);
    } catch (StackOverflowError e) {
      throw new RecordingException(
          file, printable(place) + ": it is corrupt, and nests without end", e);
    } catch (LinkageError e) {
      throw new RecordingException(
          file,
          printable(place)
              + ": a library did not load ("
              + detail(e)
              + "); check the class path, and that java.io.tmpdir allows programs to run",
          e);
    } catch (IOException | RuntimeException e) {
      Throwable root = e;
      while (!passes(root) && root.getCause() != null) {
        root = root.getCause();
      }
      if (passes(root)) {
        throw (IOException) root;
      }
      // A library may have dropped the cause.
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException(file + ": reading was interrupted");
      }
      throw new RecordingException(
          file,
          printable(place)
              + ": it is corrupt or not supported ("
              + detail(root)
              + "); copy or export the file again",
          e);
    }
  }

  /** Makes text from a file fit for a message. */
  public static String printable(String text) {
    String line = text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    return line.length() > MAX_DETAIL ? line.substring(0, MAX_DETAIL) + "..." : line;
  }

  /** An interrupt, which also closes the file, says nothing against its content. */
  private static boolean passes(Throwable thrown) {
    return thrown instanceof RecordingException
        || thrown instanceof ClosedChannelException
        || thrown instanceof InterruptedIOException;
  }

  private static String detail(Throwable thrown) {
    String message = thrown.getMessage();
    boolean useless = thrown instanceof NullPointerException;
    return message == null || useless ? "a part is missing" : printable(message);
  }
}
