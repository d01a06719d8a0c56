package dev.rainflow.cli.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;

/** Standard output, or a file that appears whole at {@link #commit} or not at all. */
public final class Destination implements AutoCloseable {
  private static final int BUFFER = 1 << 16;

  private final OutputStream stream;
  private final Writer writer;
  private final @Nullable Path target;
  private final @Nullable Path partial;

  private Destination(OutputStream stream, @Nullable Path target, @Nullable Path partial) {
    this.stream = stream;
    this.writer =
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), BUFFER);
    this.target = target;
    this.partial = partial;
  }

  /** Takes null or - for standard output. */
  public static Destination of(@Nullable Path file, Terminal terminal) {
    if (file == null || file.toString().equals("-")) {
      return new Destination(terminal.out(), null, null);
    }
    try {
      boolean exists = Files.exists(file);
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder; name a file");
      }
      if (exists && !Files.isRegularFile(file)) {
        // A device or a pipe must not be replaced.
        return new Destination(Files.newOutputStream(file), file, null);
      }
      Path target = exists ? file.toRealPath() : file.toAbsolutePath();
      if (exists && !Files.isWritable(target)) {
        throw new AccessDeniedException(file.toString());
      }
      Path partial =
          target.resolveSibling(".rainflow-" + Long.toHexString(System.nanoTime()) + ".part");
      // Ctrl-C leaves no time to close.
      partial.toFile().deleteOnExit();
      return new Destination(
          Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW), target, partial);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Returns the unbuffered bytes. Use this or {@link #writer}, not both. */
  public OutputStream stream() {
    return stream;
  }

  /** Returns buffered UTF-8 text. */
  public Writer writer() {
    return writer;
  }

  public boolean isFile() {
    return partial != null;
  }

  public void commit() {
    try {
      writer.flush();
      if (target != null && partial != null) {
        stream.close();
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
        }
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw target == null ? new OutputFailure(e) : failure(target, e);
    }
  }

  @Override
  public void close() {
    if (target != null) {
      try (stream) {
        if (partial != null) {
          Files.deleteIfExists(partial);
        }
      } catch (IOException e) {
        throw failure(target, e);
      }
    }
  }

  private static OutputFailure failure(Path file, IOException e) {
    String why =
        switch (e) {
          case NoSuchFileException _ -> "its folder does not exist";
          case AccessDeniedException _ -> "permission is denied";
          // Its message would name the partial file.
          case FileSystemException fault when fault.getReason() != null -> fault.getReason();
          default -> e.getMessage();
        };
    return new OutputFailure(file + ": " + why, e);
  }
}
