package dev.rainflow.io.internal.foreign;

import static dev.rainflow.io.internal.message.Message.option;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.ReadFailure;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the formats that are known but not read, with a way out. Some would pass for text. */
public final class ForeignFormats implements Format {
  private static final String EXPORT = "export its channels as CSV or Parquet";
  private static final String UNPACK = "unpack it first";
  private static final int START_BYTES = 512;

  /** In a signature, ? stands for any byte. */
  private record Known(String name, String wayOut, List<String> signatures) {
    Known(String name, String wayOut, String... signatures) {
      this(name, wayOut, List.of(signatures));
    }
  }

  private static final Known DEWESOFT =
      new Known(
          "Dewesoft", "export it from DewesoftX as MDF 4, TDMS or CSV", "MULTI_STREAM_FILE_VER");

  private static final List<Known> RECORDINGS =
      List.of(
          DEWESOFT,
          new Known("Gantner UDBF", EXPORT, "?????UniversalDataBinFile"),
          new Known("imc FAMOS in format 1 or 3", "save it in FAMOS format 2", "|CF,1,", "|imc3,"),
          new Known(
              "Campbell TOB2 or TOB3",
              "convert it to TOB1 or TOA5 with CardConvert",
              "\"TOB2\",",
              "\"TOB3\","),
          new Known("DIAdem DAT", "save it from DIAdem as TDMS", "DIAEXTENDED"),
          new Known(
              "WAV",
              "convert it to CSV or NumPy, in physical units",
              "RIFF????WAVE",
              "RIFX????WAVE",
              "RF64????WAVE"),
          new Known(
              "Feather (Arrow IPC)", "save the table as Parquet", "ARROW1\0\0", "FEA1\0\0\0\0"),
          new Known(
              "NetCDF-3", "convert it to NetCDF-4 with nccopy -k nc4", "CDF\1", "CDF\2", "CDF\5"),
          new Known("Avro", EXPORT, "Obj\1"),
          new Known("a Python pickle", EXPORT, "\u0080\4\u0095", "\u0080\5\u0095"),
          new Known("SQLite", "query an archive as such, or else " + EXPORT, "SQLite format 3\0"));

  /** Workbooks, NumPy archives and packed text begin like these, so they are tried last. */
  private static final List<Known> CONTAINERS =
      List.of(
          new Known("a ZIP file", UNPACK, "PK\3\4"),
          new Known("gzip of anything but text", UNPACK, "\u001f\u008b\b"),
          new Known("bzip2", UNPACK, "BZh?1AY&SY"),
          new Known("xz", UNPACK, "\u00fd7zXZ\0"),
          new Known("Zstandard", UNPACK, "(\u00b5/\u00fd"),
          new Known("7-Zip", UNPACK, "7z\u00bc\u00af"));

  @Override
  public String name() {
    return "a format that is not read";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    return find(RECORDINGS, start(source)) != null ? Match.LAYOUT : Match.NO;
  }

  /** Fails with what can be said of the file, also of one that no format recognises. */
  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks)
      throws RecordingException {
    String start = start(source);
    if (start.isEmpty()) {
      throw ReadFailure.noRecording(source.name(), "the file is empty");
    }
    Known known =
        Set.of("d7d", "d7z", "dxd", "dxz").contains(source.extension())
            ? DEWESOFT
            : find(RECORDINGS, start);
    known = known != null ? known : find(CONTAINERS, start);
    if (known != null) {
      throw ReadFailure.noRecording(
          source.name(), known.name + " is not supported; " + known.wayOut);
    }
    String unknown = "not a recording in a known format";
    // Words are a header, whose bytes must not be counted as samples.
    if (Pattern.compile("^[A-Za-z]{4}|[A-Za-z][a-z]{3}[ -~]{8}").matcher(start).find()) {
      throw ReadFailure.noRecording(source.name(), unknown + "; if it holds signals, " + EXPORT);
    }
    throw ReadFailure.noRecording(
        source.name(),
        unknown + "; for headerless binary give ",
        option("--raw f64, f32, i32 or i16", "raw(...)"));
  }

  private static @Nullable Known find(List<Known> formats, String start) {
    for (Known format : formats) {
      for (String signature : format.signatures) {
        boolean fits = signature.length() <= start.length();
        for (int i = 0; fits && i < signature.length(); i++) {
          fits = signature.charAt(i) == '?' || signature.charAt(i) == start.charAt(i);
        }
        if (fits) {
          return format;
        }
      }
    }
    return null;
  }

  private static String start(Source source) {
    ByteBuffer head = source.head();
    return ISO_8859_1.decode(head.limit(Math.min(head.limit(), START_BYTES))).toString();
  }
}
