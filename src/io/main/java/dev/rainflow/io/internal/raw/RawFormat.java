package dev.rainflow.io.internal.raw;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.SampleType;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Headerless binary samples, laid out as the options or the extension say. */
public final class RawFormat implements Format {
  /** The options that mean something for raw samples only. */
  public static Message layoutOptions() {
    return option(
        "--interleave, --skip-bytes and --big-endian",
        "interleave(...), skipBytes(...) and bigEndian(...)");
  }

  @Override
  public String name() {
    return "raw binary";
  }

  /** An extension counts as a request, since samples can look like any header by chance. */
  @Override
  public Match recognise(Source source, ReadOptions options) {
    return sampleType(source, options) == null ? Match.NO : Match.REQUESTED;
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    SampleType type = sampleType(source, options);
    if (type == null) {
      throw source.error("the type of its samples is unknown; give ", option("--raw"));
    }
    if (options.raw().isEmpty()) {
      remarks.assume(
          "the extension says that these are headerless " + source.extension() + " samples (",
          option("--raw"),
          ", ",
          layoutOptions(),
          " change the layout)");
    }
    RawLayout layout = RawLayout.of(type, options);
    return Contents.of(RawTable.open(source, layout, remarks));
  }

  private static @Nullable SampleType sampleType(Source source, ReadOptions options) {
    if (options.raw().isPresent()) {
      return options.raw().get();
    }
    return switch (source.extension()) {
      case "f64" -> SampleType.FLOAT64;
      case "f32" -> SampleType.FLOAT32;
      case "i32" -> SampleType.INT32;
      case "i16" -> SampleType.INT16;
      default -> null;
    };
  }
}
