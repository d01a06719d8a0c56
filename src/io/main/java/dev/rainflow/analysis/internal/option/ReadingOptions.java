package dev.rainflow.analysis.internal.option;

import dev.rainflow.SampleType;
import dev.rainflow.io.ReadOptions;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle what a file leaves unsaid. */
public final class ReadingOptions {
  enum Raw {
    F64(SampleType.FLOAT64),
    F32(SampleType.FLOAT32),
    I32(SampleType.INT32),
    I16(SampleType.INT16),
    I8(SampleType.INT8),
    U8(SampleType.UINT8),
    U16(SampleType.UINT16),
    I24(SampleType.INT24),
    U24(SampleType.UINT24),
    U32(SampleType.UINT32),
    I64(SampleType.INT64),
    U64(SampleType.UINT64);

    final SampleType type;

    Raw(SampleType type) {
      this.type = type;
    }
  }

  /** The delimiters that have names. */
  static final class Delimiters implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("tab", "space", "comma", "semicolon").iterator();
    }
  }

  @Option(
      names = "--time",
      paramLabel = "NAME|none",
      order = HelpOrder.READING,
      description =
          "The column that holds time, or none. Default: the one that info shows as time.")
  @Nullable String time;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      order = HelpOrder.READING + 1,
      description = "Samples per second, in place of the file's times.")
  @Nullable Double rate;

  @Option(
      names = "--allow-truncated",
      order = HelpOrder.READING + 2,
      description = "Count the readable part of a file that was cut off. Default: it is an error.")
  boolean allowTruncated;

  @Option(
      names = "--raw",
      paramLabel = "TYPE",
      order = HelpOrder.READING + 3,
      description =
          "Read binary samples without a header: f64, f32, or signed or unsigned integers: "
              + "i8, i16, i24, i32, i64, u8, u16, u24, u32, u64. Default: by the "
              + "extension, if it is one of these.")
  @Nullable Raw raw;

  @Option(
      names = "--interleave",
      paramLabel = "N",
      order = HelpOrder.READING + 4,
      description = "Raw binary: the number of channels, whose samples alternate. Default: 1.")
  int interleave = 1;

  @Option(
      names = "--skip-bytes",
      paramLabel = "N",
      order = HelpOrder.READING + 5,
      description = "Raw binary: the bytes before the first sample. Default: 0.")
  long skipBytes;

  @Option(
      names = "--big-endian",
      order = HelpOrder.READING + 6,
      description = "Raw binary: the most significant byte comes first. Default: last.")
  boolean bigEndian;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      completionCandidates = Delimiters.class,
      order = HelpOrder.READING + 7,
      description =
          "Text: what separates cells; a character, or tab, space, comma or semicolon. "
              + "Default: detected.")
  @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      order = HelpOrder.READING + 8,
      description = "Text: the decimal mark. Default: detected.")
  ReadOptions.@Nullable Decimal decimal;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      order = HelpOrder.READING + 9,
      description = "Text: dmy, mdy or ymd, for dates such as 03/04/24. Default: detected.")
  ReadOptions.@Nullable DateOrder dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = HelpOrder.READING + 10,
      description = "Text: the character set, such as shift_jis. Default: detected.")
  @Nullable Charset encoding;

  @Option(
      names = "--header-line",
      paramLabel = "N",
      order = HelpOrder.READING + 11,
      description =
          "Text and workbooks: the line of the channels' names, from 1, or 0 for none. "
              + "Default: detected.")
  @Nullable Integer headerLine;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = HelpOrder.READING + 12,
      description =
          "Workbooks: the sheet, by name or by number from 1. Default: the first that holds a table.")
  @Nullable String sheet;

  @Option(
      names = "--one-signal",
      order = HelpOrder.READING + 13,
      description =
          "Text and workbooks: all numbers are one signal, line after line. Default: each column is a channel.")
  boolean oneSignal;

  /** Throws IllegalArgumentException for a value out of range. */
  public ReadOptions build() {
    ReadOptions.Builder options =
        ReadOptions.builder()
            .allowTruncated(allowTruncated)
            .oneSignal(oneSignal)
            .interleave(interleave)
            .skipBytes(skipBytes)
            .bigEndian(bigEndian);
    if (time != null) {
      options = time.equalsIgnoreCase("none") ? options.noTime() : options.time(time);
    }
    if (rate != null) {
      options.rate(rate);
    }
    if (raw != null) {
      options.raw(raw.type);
    }
    if (delimiter != null) {
      options.delimiter(character(delimiter));
    }
    if (decimal != null) {
      options.decimal(decimal);
    }
    if (dateOrder != null) {
      options.dateOrder(dateOrder);
    }
    if (encoding != null) {
      options.encoding(encoding);
    }
    if (headerLine != null) {
      options.headerLine(headerLine);
    }
    return (sheet != null ? options.sheet(sheet) : options).build();
  }

  private static char character(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "space", "blank", "blanks" -> ' ';
      case "comma" -> ',';
      case "semicolon" -> ';';
      default -> {
        if (name.length() != 1) {
          throw new IllegalArgumentException(
              "--delimiter takes one character, or tab, space, comma or semicolon");
        }
        yield name.charAt(0);
      }
    };
  }
}
