package dev.rainflow.io.internal.write;

import dev.rainflow.SampleType;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * An RPC III time history. The last value fills the last frame up, since zeros would add a cycle,
 * and SAMPLES tells the true length.
 */
public final class Rpc3SampleWriter implements SampleWriter {
  /** The integer that stands for a channel's largest magnitude. */
  public static final int FULL_SCALE = 32_752;

  private static final int FRAME_ROWS = 1024;
  private static final int GROUP_ROWS = 2048;
  private static final int BLOCK_BYTES = 512;
  private static final int ENTRY_BYTES = 128;
  private static final int KEY_BYTES = 32;

  /** A channel, whose value is the stored one times the scale. */
  public record Described(String name, String unit, double scale, double min, double max) {}

  private final List<Described> channels;
  private final RawSampleWriter raw;
  private final double[][] group;
  private int filled;

  /** Writes the header. The type is INT16 or FLOAT32. */
  public Rpc3SampleWriter(
      List<Described> channels, SampleType type, double step, long rows, OutputStream out)
      throws IOException {
    this.channels = channels;
    raw = new RawSampleWriter(type, out);
    group = new double[channels.size()][GROUP_ROWS];
    Map<String, Object> entries = entries(type, step, rows);
    int blocks = Math.ceilDiv(entries.size() * ENTRY_BYTES, BLOCK_BYTES);
    entries.put("NUM_HEADER_BLOCKS", blocks);
    entries.put("NUM_PARAMS", entries.size());
    byte[] header = new byte[blocks * BLOCK_BYTES];
    int at = 0;
    for (Map.Entry<String, Object> entry : entries.entrySet()) {
      put(entry.getKey(), header, at, KEY_BYTES);
      put(entry.getValue().toString(), header, at + KEY_BYTES, ENTRY_BYTES - KEY_BYTES);
      at += ENTRY_BYTES;
    }
    out.write(header);
  }

  /** Returns whether a name or a unit is written whole. */
  public static boolean fits(String text) {
    return put(text, new byte[ENTRY_BYTES], 0, ENTRY_BYTES - KEY_BYTES);
  }

  private Map<String, Object> entries(SampleType type, double step, long rows) {
    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put("FORMAT", "BINARY_IEEE_LITTLE_END");
    entries.put("NUM_HEADER_BLOCKS", 0);
    entries.put("NUM_PARAMS", 0);
    entries.put("FILE_TYPE", "TIME_HISTORY");
    entries.put("TIME_TYPE", "RESPONSE");
    entries.put("DATA_TYPE", type == SampleType.INT16 ? "SHORT_INTEGER" : "FLOATING_POINT");
    entries.put("DELTA_T", step);
    entries.put("CHANNELS", channels.size());
    entries.put("PTS_PER_FRAME", FRAME_ROWS);
    entries.put("PTS_PER_GROUP", GROUP_ROWS);
    entries.put("FRAMES", Math.ceilDiv(rows, FRAME_ROWS));
    entries.put("SAMPLES", rows);
    entries.put("HALF_FRAMES", 0);
    entries.put("REPEATS", 1);
    entries.put("BYPASS_FILTER", 0);
    entries.put("INT_FULL_SCALE", FULL_SCALE);
    entries.put("OPERATION", "Rainflow");
    entries.put(
        "DATE",
        DateTimeFormatter.ofPattern("dd-MMM-yyyy HH:mm:ss", Locale.ENGLISH)
            .format(LocalDateTime.now(ZoneOffset.UTC)));
    entries.put("PARTITIONS", 1);
    entries.put("PART.CHAN_1", 1);
    entries.put("PART.NCHAN_1", channels.size());
    for (int number = 1; number <= channels.size(); number++) {
      Described channel = channels.get(number - 1);
      entries.put("DESC.CHAN_" + number, channel.name);
      entries.put("UNITS.CHAN_" + number, channel.unit);
      entries.put("SCALE.CHAN_" + number, channel.scale);
      entries.put("UPPER_LIMIT.CHAN_" + number, channel.max);
      entries.put("LOWER_LIMIT.CHAN_" + number, channel.min);
      entries.put("MAP.CHAN_" + number, number);
    }
    return entries;
  }

  /** Leaves a zero byte at the end, and returns whether all fitted. Rigs expect a byte a letter. */
  private static boolean put(String text, byte[] header, int at, int width) {
    Charset latin = StandardCharsets.ISO_8859_1;
    Charset charset = latin.newEncoder().canEncode(text) ? latin : StandardCharsets.UTF_8;
    return charset
        .newEncoder()
        .encode(CharBuffer.wrap(text), ByteBuffer.wrap(header, at, width - 1), true)
        .isUnderflow();
  }

  @Override
  public void write(double[][] block, int rows) throws IOException {
    for (int row = 0; row < rows; row++) {
      for (int channel = 0; channel < group.length; channel++) {
        group[channel][filled] = block[channel][row] / channels.get(channel).scale;
      }
      if (++filled == GROUP_ROWS) {
        end();
      }
    }
  }

  @Override
  public void end() throws IOException {
    for (int channel = 0; channel < group.length && filled > 0; channel++) {
      Arrays.fill(group[channel], filled, GROUP_ROWS, group[channel][filled - 1]);
      raw.write(new double[][] {group[channel]}, GROUP_ROWS);
    }
    filled = 0;
  }
}
