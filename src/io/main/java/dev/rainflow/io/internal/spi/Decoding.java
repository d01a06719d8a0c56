package dev.rainflow.io.internal.spi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rainflow.io.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The one place where bytes become text. A stream is first brought into a form in which ASCII
 * stands for itself, so that numbers are parsed from bytes; names are decoded piece by piece.
 *
 * <p>No library does this rightly: ICU takes "m/s²" above numbers for Latin-2, and
 * juniversalchardet misses UTF-16 without a byte-order mark.
 */
public final class Decoding {
  private static final int PROBE_BYTES = 512;
  private static final int BUFFER_BYTES = 1 << 16;

  private Decoding() {}

  /** Decodes UTF-8, or Windows-1252 if the bytes are not valid UTF-8. */
  public static String decode(byte[] bytes, int offset, int length) {
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, offset, length))
          .toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, offset, length, Charset.forName("windows-1252"));
    }
  }

  /** Returns up to so many bytes of a source's text, as Latin-1; none if they are unreadable. */
  public static String head(Source source, ReadOptions options, int length) {
    ByteBuffer head = source.head();
    byte[] bytes = new byte[head.remaining()];
    head.get(bytes);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (InputStream stream = open(new ByteArrayInputStream(bytes), options)) {
      byte[] piece = new byte[Math.min(length, 4096)];
      for (int n; text.size() < length && (n = stream.read(piece)) > 0; ) {
        text.write(piece, 0, n);
      }
    } catch (IOException endOfHead) {
      // The head is only the start of a gzip stream. Reading the file reports real damage.
    }
    return text.toString(ISO_8859_1);
  }

  /** Unpacks gzip, drops a byte-order mark, and recodes wide or requested encodings as UTF-8. */
  public static InputStream open(InputStream raw, ReadOptions options) throws IOException {
    try {
      PushbackInputStream stream = new PeekedStream(raw, PROBE_BYTES);
      String start = peek(stream);
      if (start.startsWith("\u001f\u008b")) {
        stream = new PushbackInputStream(gunzip(stream), PROBE_BYTES);
        start = peek(stream);
      }
      if (start.startsWith("\u00ef\u00bb\u00bf")) {
        stream.skipNBytes(3);
        return stream;
      }
      Charset charset = marked(start);
      if (charset == null) {
        charset = options.encoding().orElse(unmarked(start));
      }
      return charset.equals(UTF_8)
          ? stream
          : new Utf8Stream(new InputStreamReader(stream, charset));
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  /** Some JDKs stop after a member if a pipe has nothing available at that moment. */
  private static InputStream gunzip(InputStream packed) throws IOException {
    InputStream neverDry =
        new PushbackInputStream(packed) {
          @Override
          public int available() {
            return 1;
          }
        };
    return new GZIPInputStream(neverDry, BUFFER_BYTES);
  }

  private static String peek(PushbackInputStream stream) throws IOException {
    byte[] start = stream.readNBytes(PROBE_BYTES);
    stream.unread(start);
    return new String(start, ISO_8859_1);
  }

  /** These decoders take the byte order from the mark, and drop it. */
  private static @Nullable Charset marked(String start) {
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      return StandardCharsets.UTF_32;
    }
    boolean utf16 = start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff");
    return utf16 ? StandardCharsets.UTF_16 : null;
  }

  /** Small 16-bit samples also have a zero in every other byte, but are seldom all printable. */
  private static Charset unmarked(String start) {
    int pairs = start.length() / 2;
    for (int low = 0; low < 2; low++) {
      int printable = 0;
      int lineEnds = 0;
      for (int i = 0; i < 2 * pairs; i += 2) {
        char unit = (char) (start.charAt(i + low) | (start.charAt(i + 1 - low) << 8));
        lineEnds += unit == '\n' || unit == '\r' ? 1 : 0;
        printable += unit == '\t' || (unit >= ' ' && unit <= 0xff) ? 1 : 0;
      }
      if (printable > 0 && 10 * (printable + lineEnds) >= 7 * pairs) {
        return low == 0 ? UTF_16LE : UTF_16BE;
      }
    }
    return UTF_8;
  }
}
