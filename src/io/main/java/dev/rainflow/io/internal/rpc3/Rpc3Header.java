package dev.rainflow.io.internal.rpc3;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.FortranNumbers;
import dev.rainflow.io.internal.binary.StoredColumn;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.NumberType;
import dev.rainflow.io.internal.spi.Remarks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The keys and values that open an RPC III file. */
final class Rpc3Header {
  static final int ENTRY_BYTES = 128;

  private static final int KEY_BYTES = 32;
  private static final int BLOCK_BYTES = 512;
  private static final int FIXED_ENTRIES = 3;

  private record Entry(int offset, String value) {}

  private final BinaryFile file;
  private final Map<String, Entry> entries = new HashMap<>();
  private final long dataStart;

  Rpc3Header(BinaryFile file) throws IOException {
    this.file = file;
    read(FIXED_ENTRIES);
    dataStart = count("NUM_HEADER_BLOCKS", 1, Limits.BLOCK_BYTES / BLOCK_BYTES) * BLOCK_BYTES;
    read(count("NUM_PARAMS", FIXED_ENTRIES, dataStart / ENTRY_BYTES));
  }

  long dataStart() {
    return dataStart;
  }

  /** Returns a key's value, or an empty string. */
  String text(String key) {
    Entry entry = entries.get(key);
    return entry == null ? "" : entry.value();
  }

  String required(String key) throws RecordingException {
    if (text(key).isEmpty()) {
      throw error(key, "is missing from the header");
    }
    return text(key);
  }

  long count(String key, long least, long most) throws RecordingException {
    long count = FortranNumbers.count(required(key));
    if (count < least || count > most) {
      throw error(key, "is " + text(key) + ", but must be from " + least + " to " + most);
    }
    return count;
  }

  /** Returns the channels, each with the place of its first group and without a length. */
  List<StoredColumn> channels(long groupRows, Remarks remarks) throws RecordingException {
    Coding.Plain stored = new Coding.Plain(numberType(), byteOrder());
    long count = count("CHANNELS", 1, Limits.CHANNELS);
    List<StoredColumn> channels = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      Column column =
          Column.numbers(
              unquoted(text("DESC.CHAN_" + number)),
              Names.unbracket(unquoted(text("UNITS.CHAN_" + number))));
      long start = dataStart + (number - 1) * groupRows * stored.bytes();
      channels.add(
          new StoredColumn(column, start, Long.MAX_VALUE, coding(stored, number, remarks)));
    }
    return channels;
  }

  private Coding coding(Coding.Plain stored, int channel, Remarks remarks)
      throws RecordingException {
    String key = "SCALE.CHAN_" + channel;
    if (stored.type() != NumberType.I16) {
      if (!text(key).isEmpty() && FortranNumbers.orNaN(text(key)) != 1) {
        remarks.note(
            "floating-point samples are taken as stored, though not every SCALE is 1; some programs multiply by it, as ",
            option("--scale"),
            " does");
      }
      return stored;
    }
    double scale = FortranNumbers.orNaN(required(key));
    if (!Double.isFinite(scale)) {
      throw error(key, "is " + text(key) + ", which is no number");
    }
    return new Coding.Scaled(stored, scale, 0);
  }

  private ByteOrder byteOrder() throws RecordingException {
    return switch (required("FORMAT").toUpperCase(Locale.ROOT)) {
      case "BINARY", "BINARY_IEEE_LITTLE_END" -> ByteOrder.LITTLE_ENDIAN;
      case "BINARY_IEEE_BIG_END" -> ByteOrder.BIG_ENDIAN;
      default ->
          throw error("FORMAT", text("FORMAT") + " is not supported; save the file as binary");
    };
  }

  private NumberType numberType() throws RecordingException {
    return switch (text("DATA_TYPE").toUpperCase(Locale.ROOT)) {
      case "", "SHORT_INTEGER" -> NumberType.I16;
      case "FLOATING_POINT" -> NumberType.F32;
      case "DOUBLE_PRECISION" -> NumberType.F64;
      default -> throw error("DATA_TYPE", text("DATA_TYPE") + " is not supported");
    };
  }

  private void read(long count) throws IOException {
    ByteBuffer bytes = file.read(0, count * ENTRY_BYTES, "the header");
    for (int at = 0; at < bytes.limit(); at += ENTRY_BYTES) {
      String value = Names.field(bytes, at + KEY_BYTES, ENTRY_BYTES - KEY_BYTES);
      entries.put(Names.field(bytes, at, KEY_BYTES).toUpperCase(Locale.ROOT), new Entry(at, value));
    }
  }

  private RecordingException error(String key, String problem) {
    Entry entry = entries.get(key);
    return file.error(entry == null ? 0 : entry.offset(), key + " " + problem);
  }

  private static String unquoted(String text) {
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1).strip() : text;
  }
}
