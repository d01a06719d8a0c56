package dev.rainflow.io.internal.text.input;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.ReadFailure;
import dev.rainflow.io.internal.spi.Decoding;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.spi.TemporaryFile;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Text whose first lines can be looked at, even in a pipe, before it is streamed. */
public final class TextInput implements Closeable {
  /** Opens text from its start. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  private static final int FIRST_BYTES = 1 << 15;
  private static final int MAX_HELD_BYTES = 2 * Limits.LINE_BYTES;
  private static final int MAX_HELD_LINES = 1 << 20;

  private final String name;
  private Opener opener;
  private boolean isPipe;
  private boolean keepsPipe;
  private @Nullable TemporaryFile copy;
  private final TextStream first;
  private boolean firstTaken;
  private byte[] held = new byte[0];
  private int length;
  private boolean whole;
  private int[] starts = new int[256];
  private int lines;

  public TextInput(String name, Opener opener) throws IOException {
    this.name = name;
    this.opener = opener;
    this.first = open(0);
  }

  public static TextInput of(Source source, ReadOptions options) throws IOException {
    TextInput input = new TextInput(source.name(), () -> Decoding.open(source.stream(), options));
    input.isPipe = !source.isRepeatable();
    return input;
  }

  /** Has a pipe copied to a temporary file when it is first streamed. */
  public void expectSeveralPasses() {
    keepsPipe = isPipe;
  }

  public String name() {
    return name;
  }

  /** Returns the line of this number, from 1, or null past the end. */
  public @Nullable Line line(int number) throws IOException {
    return reach(number) ? Line.decode(number, held, starts[number - 1], starts[number]) : null;
  }

  public RecordingException error(Object... problem) {
    return new ReadFailure(name, problem);
  }

  /** Returns the number of bytes before a line that follows one already seen. */
  public int offset(int number) {
    return starts[Math.min(number - 1, lines)];
  }

  /** Returns whether a line exists. */
  public boolean reach(int number) throws IOException {
    while (lines < number) {
      int end = starts[lines];
      while (end < length && !Line.isEnd(held[end])) {
        end++;
      }
      if (end - starts[lines] > Limits.LINE_BYTES) {
        throw Line.tooLong(name, lines + 1);
      }
      if (!whole && end + 2 >= length) {
        holdMore();
      } else if (starts[lines] == length) {
        return false;
      } else {
        addLine(end == length ? end : Line.afterEnd(held, end, length));
      }
    }
    return true;
  }

  /** Returns the lines from one on that fit the bounds, and leaves a pipe unspent. */
  public TextStream peek(int number, int maxLines, int maxBytes) throws IOException {
    int end = number;
    while (end - number < maxLines && offset(end) - offset(number) < maxBytes && reach(end)) {
      end++;
    }
    ByteBuffer bytes = ByteBuffer.wrap(held, offset(number), offset(end) - offset(number));
    return new TextStream(name, bytes, InputStream.nullInputStream(), false);
  }

  /** Streams from a line to the end. A pipe allows this once. */
  public TextStream stream(int number) throws IOException {
    int offset = offset(number);
    ByteBuffer ahead = ByteBuffer.wrap(held, offset, length - offset);
    if (whole) {
      return new TextStream(name, ahead, InputStream.nullInputStream(), first.isCutOff());
    }
    if (keepsPipe && !firstTaken) {
      copyPipe();
    }
    if (firstTaken) {
      return open(offset);
    }
    firstTaken = true;
    return first.after(ahead);
  }

  /** Returns the text's size in bytes if it is short, or else the greatest int. */
  public int sizeBound() {
    return whole ? length : Integer.MAX_VALUE;
  }

  @Override
  public void close() throws IOException {
    try (TemporaryFile _ = copy) {
      first.close();
    }
  }

  private void copyPipe() throws IOException {
    firstTaken = true;
    TemporaryFile file =
        TemporaryFile.of(out -> {
          out.write(held, 0, length);
          ByteBuffer piece = ByteBuffer.allocate(FIRST_BYTES);
          do {
            first.fill(piece.clear());
            out.write(piece.array(), 0, piece.position());
          } while (!piece.hasRemaining());
        });
    copy = file;
    InputStream end =
        new InputStream() {
          @Override
          public int read() throws EOFException {
            if (first.isCutOff()) {
              throw new EOFException();
            }
            return -1;
          }

          @Override
          public int read(byte[] into, int offset, int count) throws EOFException {
            return read();
          }
        };
    // The copy ends as the pipe did, so that gzip data that were cut off still show.
    opener = () -> new SequenceInputStream(Files.newInputStream(file.path()), end);
  }

  private TextStream open(int offset) throws IOException {
    InputStream stream = null;
    try {
      stream = opener.open();
      stream.skipNBytes(offset);
      return new TextStream(name, ByteBuffer.allocate(0), stream, false);
    } catch (EOFException | ZipException e) {
      try (InputStream _ = stream) {
        throw offset > 0
            ? error("the file changed while it was read")
            : TextStream.damaged(name, e);
      }
    }
  }

  private void holdMore() throws IOException {
    if (length >= MAX_HELD_BYTES) {
      throw headerTooLong();
    }
    held = Arrays.copyOf(held, Math.max(FIRST_BYTES, 2 * length));
    ByteBuffer room = ByteBuffer.wrap(held).position(length);
    first.fill(room);
    length = room.position();
    whole = length < held.length;
  }

  private void addLine(int next) throws RecordingException {
    if (++lines == starts.length) {
      if (lines >= MAX_HELD_LINES) {
        throw headerTooLong();
      }
      starts = Arrays.copyOf(starts, 2 * lines);
    }
    starts[lines] = next;
  }

  private RecordingException headerTooLong() {
    return error(
        "line "
            + lines
            + ": the header and first rows pass the limit of "
            + (MAX_HELD_BYTES >> 20)
            + " MiB or "
            + MAX_HELD_LINES
            + " lines");
  }
}
