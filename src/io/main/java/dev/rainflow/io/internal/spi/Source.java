package dev.rainflow.io.internal.spi;

import dev.rainflow.io.MissingFileException;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.ReadFailure;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The bytes of a recording: a file, or a pipe that can be read once. */
public final class Source implements Closeable {
  public static final int HEAD_BYTES = 1 << 16;

  private final String name;
  private final byte[] head;
  private final @Nullable Path file;
  private final @Nullable InputStream pipe;
  private boolean pipeTaken;
  private @Nullable TemporaryFile spool;
  private @Nullable CountedStream latest;
  private @Nullable BinaryFile binary;

  private Source(String name, byte[] head, @Nullable Path file, @Nullable InputStream pipe) {
    this.name = name;
    this.head = head;
    this.file = file;
    this.pipe = pipe;
  }

  public static Source of(Path file) throws IOException {
    return of(file, file.toString());
  }

  /** Returns a file that messages call by another name. */
  public static Source of(Path file, String name) throws IOException {
    if (Files.isDirectory(file)) {
      throw new RecordingException(name, "this is a folder, not a file");
    }
    try {
      if (!Files.isRegularFile(file)) {
        return of(Files.newInputStream(file), name);
      }
      try (InputStream stream = Files.newInputStream(file)) {
        return new Source(name, stream.readNBytes(HEAD_BYTES), file, null);
      }
    } catch (NoSuchFileException e) {
      throw new MissingFileException(name, e);
    } catch (AccessDeniedException e) {
      throw new RecordingException(name, "permission to read it is denied", e);
    }
  }

  public static Source of(InputStream pipe, String name) throws IOException {
    try {
      return new Source(name, pipe.readNBytes(HEAD_BYTES), null, pipe);
    } catch (IOException e) {
      pipe.close();
      throw e;
    }
  }

  public String name() {
    return name;
  }

  /** Returns what follows the name's last dot, in lower case; empty if there is none. */
  public String extension() {
    int dot = name.lastIndexOf('.');
    boolean inFileName = dot > Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
    return inFileName ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }

  /** Returns the first {@link #HEAD_BYTES} bytes, or all there are, as little-endian. */
  public ByteBuffer head() {
    return ByteBuffer.wrap(head).asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Compares with a signature whose characters stand for one byte each. */
  public boolean hasSignature(int offset, String signature) {
    byte[] bytes = signature.getBytes(StandardCharsets.ISO_8859_1);
    int end = offset + bytes.length;
    return end <= head.length && Arrays.equals(head, offset, end, bytes, 0, bytes.length);
  }

  /** Returns the file that the user named; a pipe has none, and no neighbours. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Returns the size in bytes, which a long pipe does not know. */
  public OptionalLong size() throws IOException {
    Path path = stored();
    if (path != null) {
      return OptionalLong.of(Files.size(path));
    }
    return head.length < HEAD_BYTES ? OptionalLong.of(head.length) : OptionalLong.empty();
  }

  /** Returns whether {@link #stream} can be called more than once. */
  public boolean isRepeatable() {
    return stored() != null || head.length < HEAD_BYTES;
  }

  /** Opens an unbuffered stream from byte 0, which the caller closes. */
  public InputStream stream() throws IOException {
    Path path = stored();
    if (path != null) {
      latest = new CountedStream(Files.newByteChannel(path));
      return latest;
    }
    if (head.length < HEAD_BYTES || pipe == null) {
      return new ByteArrayInputStream(head);
    }
    if (pipeTaken) {
      throw error("a pipe can be read only once; save it to a file first");
    }
    pipeTaken = true;
    return new SequenceInputStream(new ByteArrayInputStream(head), pipe);
  }

  /** Returns how many bytes of a file the latest stream has delivered. */
  public long streamed() {
    return latest == null ? 0 : latest.count();
  }

  /** Returns a file with these bytes. A pipe is copied to a temporary one. */
  public Path path() throws IOException {
    Path path = stored();
    if (path != null) {
      return path;
    }
    try (InputStream stream = stream()) {
      spool = TemporaryFile.of(stream::transferTo);
      return spool.path();
    }
  }

  /** Returns random access to the bytes, which this source closes. */
  public synchronized BinaryFile binary() throws IOException {
    if (binary == null) {
      binary = BinaryFile.open(path(), name);
    }
    return binary;
  }

  public RecordingException error(Object... problem) {
    return new ReadFailure(name, problem);
  }

  @Override
  public void close() throws IOException {
    try (TemporaryFile _ = spool;
        InputStream _ = pipe;
        BinaryFile _ = binary) {
      pipeTaken = true;
    }
  }

  private @Nullable Path stored() {
    return file != null ? file : spool == null ? null : spool.path();
  }
}
